import type { CopyWith, WriteOptions } from '../types/check/operations.js';
import type { Advice } from '../types/check/advice.js';
import type { AlsoInferring, UpdaterFor } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { replaceIn } from './set-in.js';
import { prepareUpdate, type Updater } from './updater.js';

export function updateInAt(
  object: unknown,
  route: Route,
  updater: Updater,
  options?: unknown,
): unknown {
  const { trail, target, value } = prepareUpdate(object, route, updater, options);
  return replaceIn(object, trail, target, route, value);
}

/**
 * Returns a copy in which the value at a path is replaced with what your function returns for it.
 * It copies as `setIn` does.
 *
 * @param updater It receives the current value, or `undefined`, and returns the new one.
 * @param options With `{ create: false }` no parent is created, and with `{ create: true }` every one is.
 * @throws `PathError` where `setIn` would, or if the updater throws.
 * @example
 * ```ts
 * updateIn({ cart: { count: 1 } }, 'cart.count', (count) => count + 1); // => { cart: { count: 2 } }
 * ```
 */
export function updateIn<
  Schema,
  const Path extends PathArgument,
  Value = unknown,
  const Options extends WriteOptions = WriteOptions,
>(
  object: Schema,
  path: Advice<Path, 'setIn'> & WritablePath<Schema, Path, CopyWith<Options>>,
  updater: AlsoInferring<UpdaterFor<Schema, Path>, Value, (current: never) => Value>,
  options?: Options,
): Copied<Schema, Path, [Value]>;
export function updateIn(
  object: unknown,
  path: AnyPath,
  updater: Updater,
  options?: unknown,
): unknown {
  return updateInAt(object, toRoute(path), updater, options);
}
