import type { Advice } from '../types/check/advice.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { isRemovable, remove } from './remove.js';
import { findTarget } from './target.js';

export function unsetAt(object: unknown, route: Route): boolean {
  const target = findTarget(object, route);
  const existed = isRemovable(target, route);
  if (existed) remove(target, route);
  return existed;
}

/**
 * Removes an optional key, a record's key or an array's element in place, and tells whether it was
 * there. In an array, the later elements move down.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @throws `PathError` for a negative index, or if the key cannot be removed, as from a frozen object.
 * @example
 * ```ts
 * const trip = { stops: ['a', 'b', 'c'] };
 * unset(trip, 'stops.1'); // => true
 * trip.stops; // => ['a', 'c']
 * unset(trip, 'stops'); // error: 'stops' is required
 * ```
 */
export function unset<Schema, const Path extends PathArgument>(
  object: Schema,
  path: Advice<Path, 'unset'> & WritablePath<Schema, Path, 'unset'>,
): boolean;
export function unset(object: unknown, path: AnyPath): boolean {
  return unsetAt(object, toRoute(path));
}
