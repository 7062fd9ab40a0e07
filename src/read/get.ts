import type { ValidPath } from '../types/check/valid-path.js';
import type { AnyFallback, FallbackArgument, OrFallback } from '../types/infer/fallback.js';
import type { Get } from '../types/infer/get.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { read } from './step.js';

export function getAt(object: unknown, { keys }: Route, fallback?: unknown): unknown {
  const value = read(object, keys);
  return value === undefined ? fallback : value;
}

/**
 * The value at a path, or `undefined`. The fallback replaces `undefined` only, not `null`.
 *
 * @param path A string such as `'a.b[0]'`, or a list of keys.
 * @param fallback What to give for `undefined`. It may be left out.
 * @throws `PathError` if the path is malformed. No data makes it throw.
 * @example
 * ```ts
 * const shop = { name: 'Corner', items: [{ price: 3 }] };
 * get(shop, 'items.0.price'); // => 3
 * get(shop, ['items', 5, 'price'], 0); // => 0
 * get(shop, 'items.0.prcie'); // error: no key 'prcie' in 'items.0'; did you mean 'price'?
 * ```
 */
export function get<
  Schema,
  const Path extends PathArgument,
  Fallback extends AnyFallback = never,
  Expected = never,
  Trigger = true,
>(
  object: Schema,
  path: ValidPath<Schema, Path>,
  fallback: FallbackArgument<Fallback, Expected, Trigger>,
): OrFallback<Get<Schema, Path>, Fallback, Expected, Trigger>;
export function get(object: unknown, path: AnyPath, fallback?: unknown): unknown {
  return getAt(object, toRoute(path), fallback);
}
