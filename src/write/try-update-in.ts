import type { Advice } from '../types/check/advice.js';
import type { AlsoInferring, UpdaterOfPresent } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { isOutOfReach } from './creation.js';
import { replaceIn } from './set-in.js';
import { exists, findTarget, type Target } from './target.js';
import { updateFrom, type Updater } from './updater.js';

function missesKey(target: Target, route: Route): boolean {
  return isOutOfReach(target, route) || (target.slot !== undefined && !exists(target, route));
}

export function tryUpdateInAt(object: unknown, route: Route, updater: Updater): unknown {
  const trail: Target[] = [];
  const found = findTarget(object, route, trail);
  if (missesKey(found, route)) return object;
  const { target, value } = updateFrom(trail, found, route, updater);
  // The updater itself may have removed the key.
  return missesKey(target, route) ? object : replaceIn(object, trail, target, route, value);
}

/**
 * Works like `updateIn`, but only on a key that exists. If the key or a parent is missing, you get
 * the same object back, and the updater is not called.
 *
 * @param updater It receives the current value, and returns the new one.
 * @throws `PathError` for any other failure, as `updateIn` does.
 * @example
 * ```ts
 * const stock: Record<string, number> = { nuts: 1 };
 * tryUpdateIn(stock, 'nuts', (count) => count + 1); // => { nuts: 2 }
 * tryUpdateIn(stock, 'bolts', (count) => count + 1) === stock; // => true
 * ```
 */
export function tryUpdateIn<Schema, const Path extends PathArgument, Value = unknown>(
  object: Schema,
  path: Advice<Path, 'tryUpdateIn'> & WritablePath<Schema, Path, 'tryUpdateIn'>,
  updater: AlsoInferring<UpdaterOfPresent<Schema, Path>, Value, (current: never) => Value>,
): Copied<Schema, Path, [Value]>;
export function tryUpdateIn(object: unknown, path: AnyPath, updater: Updater): unknown {
  return tryUpdateInAt(object, toRoute(path), updater);
}
