import type { InPlaceWith, WriteOptions } from '../types/check/operations.js';
import type { Advice } from '../types/check/advice.js';
import type { SetValue } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { assign } from './assign.js';
import { assertMayCreate, createIn } from './creation.js';
import { overwriteOrFind } from './overwrite.js';

export function setAt(object: unknown, route: Route, value: unknown, options?: unknown): unknown {
  const create = createIn(options);
  const target = overwriteOrFind(object, route, value);
  if (!target) return object;
  assertMayCreate(target, route, create);
  assign(target, route, value);
  return object;
}

/**
 * Writes a value in place, and returns the object. It creates a parent that is missing or `null`,
 * and compiles only if that parent then has all its required keys. It creates no row of an array.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys. A new parent is an array if the
 * next key is `[n]`, `.0` or a number.
 * @param options With `{ create: false }` no parent is created, and with `{ create: true }` every one is.
 * @throws `PathError` if the write cannot be done. The object is then unchanged.
 * @example
 * ```ts
 * const user: { name: string; tags?: string[] } = { name: 'Ada' };
 * set(user, 'tags.0', 'admin'); // => { name: 'Ada', tags: ['admin'] }
 * set(user, 'name', 7); // error: 'number' is not assignable to parameter of type 'string'
 * ```
 */
export function set<
  Schema,
  const Path extends PathArgument,
  const Options extends WriteOptions = WriteOptions,
>(
  object: Schema,
  path: Advice<Path> & WritablePath<Schema, Path, InPlaceWith<Options>>,
  value: SetValue<Schema, Path>,
  options?: Options,
): Schema;
export function set(object: unknown, path: AnyPath, value: unknown, options?: unknown): unknown {
  return setAt(object, toRoute(path), value, options);
}
