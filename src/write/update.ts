import type { InPlaceWith, WriteOptions } from '../types/check/operations.js';
import type { Advice } from '../types/check/advice.js';
import type { UpdaterFor } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { assign } from './assign.js';
import { prepareUpdate, type Updater } from './updater.js';

export function updateAt(
  object: unknown,
  route: Route,
  updater: Updater,
  options?: unknown,
): unknown {
  const { target, value } = prepareUpdate(object, route, updater, options);
  assign(target, route, value);
  return object;
}

/**
 * Replaces the value at a path with what your function returns for it. It writes in place, as `set`
 * does.
 *
 * @param updater It receives the current value, or `undefined`, and returns the new one.
 * @param options With `{ create: false }` no parent is created, and with `{ create: true }` every one is.
 * @throws `PathError` if the write cannot be done, or if the updater throws. The updater's error is
 * then the `cause`, and nothing is written.
 * @example
 * ```ts
 * const stats: { visits: Record<string, number> } = { visits: {} };
 * update(stats, 'visits.home', (count = 0) => count + 1); // => { visits: { home: 1 } }
 * ```
 */
export function update<
  Schema,
  const Path extends PathArgument,
  const Options extends WriteOptions = WriteOptions,
>(
  object: Schema,
  path: Advice<Path> & WritablePath<Schema, Path, InPlaceWith<Options>>,
  updater: UpdaterFor<Schema, Path>,
  options?: Options,
): Schema;
export function update(
  object: unknown,
  path: AnyPath,
  updater: Updater,
  options?: unknown,
): unknown {
  return updateAt(object, toRoute(path), updater, options);
}
