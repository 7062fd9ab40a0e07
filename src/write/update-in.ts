import type { WritablePath } from '../check/writable-path.js';
import type { AnyPath, Route } from '../path/path.js';
import { toRoute } from '../syntax/router.js';
import type { UpdaterFor } from '../types/set-value.js';
import { replaceIn } from './set-in.js';
import { prepareUpdate, type Updater } from './updater.js';

export function updateInAt(object: unknown, route: Route, updater: Updater): unknown {
  const { trail, target, value } = prepareUpdate(object, route, updater);
  return replaceIn(object, trail, target, route, value);
}

/**
 * `setIn` with `updater(current)`.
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
