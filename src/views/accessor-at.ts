import type { ValidPath } from '../types/check/valid-path.js';
import { isContainer } from '../core/data/container.js';
import { refuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import type { AnyPath, Dotted, PathArgument, Route } from '../core/path/path.js';
import { read } from '../read/step.js';
import { join } from '../core/syntax/join.js';
import { toRoute, type PathParser } from '../core/syntax/path-cache.js';
import { setAt } from '../write/set.js';
import { setInAt } from '../write/set-in.js';
import { createAccessor, routes, type Accessor } from './accessor.js';
import type { AccessorBelow, BaseAccessor } from './accessor-below.js';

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
  // The base's value is written inside a holder, so that a missing one meets the rules of any parent.
  const name = String(base.path);
  const held = { ...route, path, keys: [name, ...route.keys] };
  const written = (
    write: typeof setAt,
    parent: unknown,
    value: unknown,
    options: unknown,
  ): unknown => read(write({ [name]: parent }, held, value, options), [name]);
  return {
    path,
    get: (object) => read(base.get(object), route.keys),
    set(object, value, options) {
      const parent = written(setAt, base.get(object), value, options);
      return base.get(object) === parent ? object : base.set(object, parent, options);
    },
    setIn: (object, value, options) =>
      base.setIn(object, written(setInAt, base.get(object), value, options), options),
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
  IsNeverCreated = false,
>(
  base: BaseAccessor<Schema, Value, Written, BasePath, IsNeverCreated>,
  path: ValidPath<Value, Path>,
): AccessorBelow<Schema, Value, Written, BasePath, IsNeverCreated, Path, Dotted>;
export function accessorAt(base: Accessor<unknown, unknown, never>, path: AnyPath): unknown {
  return accessorAtWith(base as UntypedAccessor, path, toRoute);
}
