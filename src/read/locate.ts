import type { ValidPath } from '../types/check/valid-path.js';
import { isContainer, type Container } from '../core/data/container.js';
import type { Present } from '../types/infer/get.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { findExisting } from './step.js';

/**
 * What `locate` returns.
 *
 * @example
 * ```ts
 * const place: Located<number> = locate({ size: 3 }, 'size');
 * place.found; // => true
 * ```
 */
export type Located<Value> =
  | {
      found: true;
      value: Value;
      /** The container of the value; `undefined` for the root. */
      parent: object | undefined;
      /** The value's key in `parent`, with a negative index resolved; `undefined` for the root. */
      key: PropertyKey | undefined;
    }
  | {
      found: false;
      /** The keys that were walked. */
      reached: PropertyKey[];
      /** The furthest value. */
      value: unknown;
      /** The key that failed. */
      key: PropertyKey;
      /** `'missing'` if `value` is a container without the key, otherwise `'leaf'`. */
      reason: 'missing' | 'leaf';
    };

export function locateAt(object: unknown, { keys }: Route): Located<unknown> {
  let value = object;
  let parent: Container | undefined;
  let slot: PropertyKey | undefined;
  for (const [depth, key] of keys.entries()) {
    slot = findExisting(value, key);
    if (slot === undefined) {
      const reason = isContainer(value) ? 'missing' : 'leaf';
      return { found: false, reached: keys.slice(0, depth), value, key, reason };
    }
    parent = value as Container;
    value = parent[slot];
  }
  return { found: true, value, parent, key: slot };
}

/**
 * Tells where a path leads. If the path exists, you get its value with the parent and the key. If
 * not, you get the place where it ended, and the reason.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @example
 * ```ts
 * const order: { buyer: { city: string } | null } = { buyer: null };
 * locate(order, 'buyer.city'); // => { found: false, reached: ['buyer'], value: null, key: 'city', reason: 'leaf' }
 * ```
 */
export function locate<Schema, const Path extends PathArgument>(
  object: Schema,
  path: ValidPath<Schema, Path>,
): Located<Present<Schema, Path>>;
export function locate(object: unknown, path: AnyPath): Located<unknown> {
  return locateAt(object, toRoute(path));
}
