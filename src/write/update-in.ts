import type { WritablePath } from '../check/writable-path.js';
import type { AnyPath, Route } from '../syntax/path.js';
import { toRoute } from '../syntax/route.js';
import type { UpdaterFor } from '../types/set-value.js';
import { runUpdater, type Updater } from './next-value.js';
import { replaceIn } from './set-in.js';

export function updateInAt(object: unknown, route: Route, updater: Updater): unknown {
  return replaceIn(object, route, (current) => runUpdater(updater, current, route));
}

/**
 * `setIn` with `updater(current)`, in one walk.
 *
 * @example
 * ```ts
 * updateIn({ cart: { count: 1 } }, 'cart.count', (count) => count + 1); // => { cart: { count: 2 } }
 * ```
 */
export function updateIn<Schema, const Path extends AnyPath>(
  object: Schema,
  path: WritablePath<Schema, Path, 'setIn'>,
  updater: UpdaterFor<Schema, Path>,
): Schema;
export function updateIn(object: unknown, path: AnyPath, updater: Updater): unknown {
  return updateInAt(object, toRoute(path), updater);
}
