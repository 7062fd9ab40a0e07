import type { WritablePath } from '../check/writable-path.js';
import type { AnyPath, Route } from '../syntax/path.js';
import { toRoute } from '../syntax/route.js';
import { copyTrail } from './copy.js';
import { isRemovable, remove } from './remove.js';
import { findTarget, type Target } from './target.js';

export function unsetInAt(object: unknown, route: Route): unknown {
  const trail: Target[] = [];
  const target = findTarget(object, route, trail);
  if (!isRemovable(target, route)) return object;
  const [root, copied] = copyTrail(trail, target, route);
  remove(copied, route);
  return root;
}

/**
 * A copy without the key, which shares every untouched branch; the object itself if the key was
 * not there.
 *
 * @example
 * ```ts
 * unsetIn({ todos: ['wash', 'cook'] }, 'todos.0'); // => { todos: ['cook'] }
 * ```
 */
export function unsetIn<Schema, const Path extends AnyPath>(
  object: Schema,
  path: WritablePath<Schema, Path, 'unsetIn'>,
): Schema;
export function unsetIn(object: unknown, path: AnyPath): unknown {
  return unsetInAt(object, toRoute(path));
}
