import type { Advice } from '../types/check/advice.js';
import type { SetValue } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import { PathError } from '../core/errors/path-error.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { assign } from './assign.js';
import { isOutOfReach } from './creation.js';
import { overwriteOrFind } from './overwrite.js';

export function trySetAt(object: unknown, route: Route, value: unknown): boolean {
  try {
    const target = overwriteOrFind(object, route, value);
    if (!target) return true;
    if (isOutOfReach(target, route)) return false;
    assign(target, route, value);
    return true;
  } catch (error) {
    if (error instanceof PathError) return false;
    throw error;
  }
}

/**
 * Writes a value in place, but never creates a parent. If the write cannot be done, it changes
 * nothing and returns `false`.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @example
 * ```ts
 * const user: { name: string; address?: { city: string } } = { name: 'Ada' };
 * trySet(user, 'address.city', 'Oslo'); // => false
 * trySet(user, 'name', 'Grace'); // => true
 * ```
 */
export function trySet<Schema, const Path extends PathArgument>(
  object: Schema,
  path: Advice<Path, 'trySet'> & WritablePath<Schema, Path, 'trySet'>,
  value: SetValue<Schema, Path>,
): boolean;
export function trySet(object: unknown, path: AnyPath, value: unknown): boolean {
  return trySetAt(object, toRoute(path), value);
}
