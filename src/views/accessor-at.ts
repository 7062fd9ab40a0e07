import type { Scoped } from '../types/check/strict.js';
import type { ValidPath } from '../types/check/valid-path.js';
import { isContainer } from '../core/data/container.js';
import { refuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import type { Get } from '../types/infer/get.js';
import type { AnyPath, Dotted, PathArgument, Route, SyntaxOptions } from '../core/path/path.js';
import type { Refusal } from '../types/quirks/bad-path.js';
import type { Genericity } from '../types/quirks/genericity.js';
import { read } from '../read/step.js';
import { join } from '../core/syntax/join.js';
import { toRoute, type PathParser } from '../core/syntax/path-cache.js';
import { containerFor } from '../write/assign.js';
import { setAt } from '../write/set.js';
import { setInAt } from '../write/set-in.js';
import {
  createAccessor,
  routes,
  type Accessor,
  type AccessorPath,
  type AccessorValue,
} from './accessor.js';

/** What a write below a base takes. A base that cannot be written at all passes its refusal on. */
export type AccessorValueBelow<
  Written,
  Value,
  Path extends AnyPath,
  Operation extends 'set' | 'setIn',
  Syntax extends SyntaxOptions = Dotted,
> = {
  concrete: IsUnwritable<Written> extends true ? Written
  : AccessorValue<Value, Path, Operation, Scoped<Syntax>>;
  generic: AccessorValue<Value, Path, Operation, Scoped<Syntax>>;
}[Genericity<Written>];

// The root cannot be replaced, but its keys can.
type IsUnwritable<Written> =
  [Written] extends [never] ? true
  : Written extends Refusal<`the root ${string}`> ? false
  : unknown extends Written ? false
  : Written extends Refusal<unknown> ? true
  : false;

type UntypedAccessor = Accessor<unknown, unknown>;

export function accessorAtWith(
  base: UntypedAccessor,
  path: AnyPath,
  parser: PathParser,
): UntypedAccessor {
  if (!isContainer(base) || typeof base.get !== 'function') {
    refuse(path, `Expected an accessor, got ${kindOf(base)}`);
  }
  const route = parser(path);
  const scope = routes.get(base);
  return scope ?
      createAccessor(join(scope, route))
    : throughMethods(base, route, join(parser(base.path), route).path);
}

/** An accessor that was made by hand may do more than follow its path. */
function throughMethods(base: UntypedAccessor, route: Route, path: AnyPath): UntypedAccessor {
  if (!route.keys.length) return base;
  const parentIn = (object: unknown): unknown => base.get(object) ?? containerFor(route.keys[0]);
  return {
    path,
    get: (object) => read(base.get(object), route.keys),
    set(object, value) {
      const parent = setAt(parentIn(object), route, value);
      return base.get(object) === parent ? object : base.set(object, parent);
    },
    setIn: (object, value) => base.setIn(object, setInAt(parentIn(object), route, value)),
  };
}

/**
 * Makes an accessor for a path below another accessor. The path is checked against that accessor's
 * value, and the result's `path` is the full path.
 *
 * @example
 * ```ts
 * type Trip = { home: { city: string } };
 * const city = accessorAt(accessor<Trip>()('home'), 'city');
 * [city.path, city.get({ home: { city: 'Oslo' } })]; // => ['home.city', 'Oslo']
 * ```
 */
export function accessorAt<
  Schema,
  Value,
  Written,
  const Path extends PathArgument,
  BasePath extends AnyPath = AnyPath,
>(
  base: Accessor<Schema, Value, never, Written, BasePath>,
  path: ValidPath<Value, Path>,
): Accessor<
  Schema,
  Get<Value, Path>,
  AccessorValueBelow<Written, Value, Path, 'set'>,
  AccessorValueBelow<Written, Value, Path, 'setIn'>,
  AccessorPath<BasePath | Path>
>;
export function accessorAt(base: Accessor<unknown, unknown, never>, path: AnyPath): unknown {
  return accessorAtWith(base as UntypedAccessor, path, toRoute);
}
