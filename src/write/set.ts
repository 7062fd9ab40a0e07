import type { Advice } from '../types/check/advice.js';
import type { SetValue } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { assign } from './assign.js';
import { findTarget } from './target.js';

export function setAt(object: unknown, route: Route, value: unknown): unknown {
  assign(findTarget(object, route), route, value);
  return object;
}

/**
 * Writes a value in place, and returns the object. It creates any parent that is missing or `null`.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys. A new parent is an array if the
 * next key is `[n]`, `.0` or a number.
 * @throws `PathError` if the write cannot be done. The object is then unchanged.
 * @example
 * ```ts
 * const user: { name: string; tags?: string[] } = { name: 'Ada' };
 * set(user, 'tags.0', 'admin'); // => { name: 'Ada', tags: ['admin'] }
 * set(user, 'name', 7); // error: 'number' is not assignable to parameter of type 'string'
 * ```
 */
export function set<Schema, const Path extends PathArgument>(
  object: Schema,
  path: Advice<Path> & WritablePath<Schema, Path>,
  value: SetValue<Schema, Path>,
): Schema;
export function set(object: unknown, path: AnyPath, value: unknown): unknown {
  return setAt(object, toRoute(path), value);
}
