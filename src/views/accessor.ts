import type { WriteOptions } from '../types/check/operations.js';
import type { ValidPath } from '../types/check/valid-path.js';
import type { Get } from '../types/infer/get.js';
import type { AnyPath, Dotted, PathArgument, Route, SyntaxOptions } from '../core/path/path.js';
import { read } from '../read/step.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { setAt } from '../write/set.js';
import { setInAt } from '../write/set-in.js';
import type { AccessorValue, WritesWithOption } from './accessor-writes.js';
import type { ScopeMark } from './scope.js';

/**
 * A checked path, with functions that read and write it. `get` returns a `Value`, `set` takes a
 * `Written`, and `setIn` takes a `Copied`. To accept any accessor that reads a `Value`, pass
 * `never` for `Written`. `Path` is the type of the field `path`.
 *
 * @example
 * ```ts
 * function shout<Model>(model: Model, field: Accessor<Model, string>) {
 *   return field.set(model, field.get(model).toUpperCase());
 * }
 * shout({ name: 'ada' }, accessor<{ name: string }>()('name')); // => { name: 'ADA' }
 * ```
 */
export interface Accessor<
  Schema,
  Value,
  Written = Value,
  Copied = Written,
  Path extends AnyPath = string | readonly PropertyKey[],
> {
  /** The path as it was given. */
  readonly path: Path;
  readonly get: (object: Schema) => Value;
  readonly set: (object: Schema, value: Written, options?: WriteOptions) => Schema;
  readonly setIn: (object: Schema, value: Copied, options?: WriteOptions) => Schema;
}

/**
 * What `accessor<Schema>()` returns.
 *
 * @example
 * ```ts
 * const field: AccessorFactory<{ id: number }> = accessor();
 * field('id').get({ id: 7 }); // => 7
 * ```
 */
export type AccessorFactory<Schema, Syntax extends SyntaxOptions = Dotted> = <
  const Path extends PathArgument,
>(
  path: ValidPath<Schema, Path, Syntax>,
) => Accessor<
  Schema,
  Get<Schema, Path, Syntax>,
  AccessorValue<Schema, Path, 'set', Syntax>,
  AccessorValue<Schema, Path, 'setIn', Syntax>,
  AccessorPath<Path, Syntax>
> &
  WritesWithOption<
    Schema,
    Schema,
    Path,
    Syntax,
    AccessorValue<Schema, Path, 'set', Syntax>,
    AccessorValue<Schema, Path, 'setIn', Syntax>
  > &
  ScopeMark<Schema, Schema, Path, Syntax>;

/** `string` for a dotted string. Below one in another syntax, `accessorAt` gives a key list. */
export type AccessorPath<Path, Syntax = Dotted> =
  Syntax extends Dotted ?
    Path extends string ?
      string
    : string | readonly PropertyKey[]
  : string | readonly PropertyKey[];

// Registered, so that the ESM and CommonJS builds take each other's accessors.
const ROUTE = /* @__PURE__ */ Symbol.for('surepath.route');

export function createAccessor(route: Route): Accessor<unknown, unknown> {
  const methods: Omit<Accessor<unknown, unknown>, 'path'> = {
    get: (object) => read(object, route.keys),
    set: (object, value, options) => setAt(object, route, value, options),
    setIn: (object, value, options) => setInAt(object, route, value, options),
  };
  for (const method of Object.values(methods)) {
    Object.defineProperty(method, ROUTE, { value: route });
  }
  return { path: route.path, ...methods };
}

/** The route that an accessor's methods follow. It may have been spread into another object. */
export function routeOfAccessor(given: unknown): Route | undefined {
  const [route, ...others] = ['get', 'set', 'setIn'].map(
    (name) => (Object(read(given, [name])) as { [ROUTE]?: Route })[ROUTE],
  );
  return others.every((each) => each === route) ? route : undefined;
}

/**
 * Checks and parses a path once, so that you can read and write it on many objects.
 *
 * @example
 * ```ts
 * type Row = { user: { name: string } };
 * const name = accessor<Row>()('user.name');
 * [{ user: { name: 'Ada' } }].map(name.get); // => ['Ada']
 * ```
 */
export function accessor<Schema>(): AccessorFactory<Schema>;
export function accessor(): unknown {
  return (path: AnyPath) => createAccessor(toRoute(path));
}
