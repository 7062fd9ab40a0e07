import type { ValidPath } from '../types/check/valid-path.js';
import type { Having } from '../types/narrow/narrow.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { findExisting, read } from './step.js';

export function hasAt(object: unknown, { keys }: Route): boolean {
  const last = keys.at(-1);
  return last === undefined || findExisting(read(object, keys.slice(0, -1)), last) !== undefined;
}

/**
 * Tells whether the last key of a path exists, whatever its value is. If it does, the object's type
 * is narrowed.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @example
 * ```ts
 * const user: { address?: { city: string } } = { address: { city: 'Oslo' } };
 * if (has(user, 'address.city')) {
 *   user.address.city; // => 'Oslo'
 * }
 * has({ note: null }, 'note'); // => true
 * ```
 */
export function has<Schema, const Path extends PathArgument>(
  object: Schema,
  path: ValidPath<Schema, Path>,
): object is Having<Schema, Path>;
export function has(object: unknown, path: AnyPath): boolean {
  return hasAt(object, toRoute(path));
}
