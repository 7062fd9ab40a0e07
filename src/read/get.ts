import type { ValidPath } from '../types/check/valid-path.js';
import type { AnyFallback, OrFallback } from '../types/infer/fallback.js';
import type { Get } from '../types/infer/get.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { read } from './step.js';

export function getAt(object: unknown, { keys }: Route, fallback?: unknown): unknown {
  const value = read(object, keys);
  return value === undefined ? fallback : value;
}

/**
 * Returns the value at a path, or `undefined` if it is missing. Missing data never makes it throw.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @throws `PathError` if the path is malformed.
 * @example
 * ```ts
 * const shop = { name: 'Corner', items: [{ price: 3 }] };
 * get(shop, 'items.0.price'); // => 3
 * get(shop, ['items', 5, 'price'], 0); // => 0
 * get(shop, 'items.0.prcie'); // error: no key 'prcie' in 'items.0'; did you mean 'price'?
 * ```
 */
export function get<Schema, const Path extends PathArgument>(
  object: Schema,
  path: ValidPath<Schema, Path>,
): Get<Schema, Path>;
/**
 * Returns the value at a path, or a fallback if it is missing.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @param fallback What to return in place of `undefined`. It does not replace `null`.
 * @throws `PathError` if the path is malformed.
 */
export function get<Schema, const Path extends PathArgument, Fallback extends AnyFallback>(
  object: Schema,
  path: ValidPath<Schema, Path>,
  fallback: Fallback,
): OrFallback<Get<Schema, Path>, Fallback>;
export function get(object: unknown, path: AnyPath, fallback?: unknown): unknown {
  return getAt(object, toRoute(path), fallback);
}
