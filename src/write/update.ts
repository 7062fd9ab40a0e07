import type { WritablePath } from '../check/writable-path.js';
import type { AnyPath, Route } from '../syntax/path.js';
import { toRoute } from '../syntax/route.js';
import type { UpdaterFor } from '../types/set-value.js';
import { assign } from './assign.js';
import { currentValue, runUpdater, type Updater } from './next-value.js';
import { findTarget } from './target.js';

export function updateAt(object: unknown, route: Route, updater: Updater): unknown {
  const target = findTarget(object, route);
  assign(target, route, runUpdater(updater, currentValue(target, route), route));
  return object;
}

/**
 * `set` with `updater(current)`, in one walk. If the updater throws, nothing is written, and its
 * error is the `cause` of a `PathError`.
 *
 * @example
 * ```ts
 * const stats: { visits: Record<string, number> } = { visits: {} };
 * update(stats, 'visits.home', (count = 0) => count + 1); // => { visits: { home: 1 } }
 * ```
 */
export function update<Schema, const Path extends AnyPath>(
  object: Schema,
  path: WritablePath<Schema, Path>,
  updater: UpdaterFor<Schema, Path>,
): Schema;
export function update(object: unknown, path: AnyPath, updater: Updater): unknown {
  return updateAt(object, toRoute(path), updater);
}
