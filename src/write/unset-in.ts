import type { Advice } from '../types/check/advice.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { Copied } from '../types/narrow/after-write.js';
import { removeElements } from '../core/data/elements.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { copy, rebuild } from './shallow-copy.js';
import { isRemovable, remove } from './remove.js';
import { findTarget, type Target } from './target.js';

export function unsetInAt(object: unknown, route: Route): unknown {
  const trail: Target[] = [];
  const target = findTarget(object, route, trail);
  if (!isRemovable(target, route)) return object;
  const node = copy(target, route);
  if (Array.isArray(node)) removeElements(node, new Set([target.slot as number]));
  else remove({ ...target, node }, route);
  return rebuild(trail, route, node);
}

/**
 * Returns a copy of the object without a key. Only the objects along the path are copied. If the
 * key is not there, you get the same object back.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @throws `PathError` if the path goes through a class instance.
 * @example
 * ```ts
 * unsetIn({ todos: ['wash', 'cook'] }, 'todos.0'); // => { todos: ['cook'] }
 * ```
 */
export function unsetIn<Schema, const Path extends PathArgument>(
  object: Schema,
  path: Advice<Path, 'unsetIn'> & WritablePath<Schema, Path, 'unsetIn'>,
): Copied<Schema, Path, []>;
export function unsetIn(object: unknown, path: AnyPath): unknown {
  return unsetInAt(object, toRoute(path));
}
