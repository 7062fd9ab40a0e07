import { isInteger } from '../syntax/integer.js';
import type { Route } from '../syntax/path.js';
import { isContainer, type Container } from './container.js';

/** The position that a key names in an array, counted from the end if negative. */
export function toIndex(array: unknown[], key: PropertyKey): number | undefined {
  let index = isInteger(key) ? +(key as string) : NaN;
  if (index < 0) index += array.length;
  return index >= 0 ? index : undefined;
}

/** The property that `key` reads on `node`, if a path may read it. The twin of `Step`. */
export function findSlot(node: unknown, key: PropertyKey): PropertyKey | undefined {
  if (Array.isArray(node)) return key === 'length' ? key : toIndex(node, key);
  return isContainer(node) && (Object.hasOwn(node, key) || !(key in Object.prototype)) ?
      key
    : undefined;
}

/** Like `findSlot`, for a key that exists. A proxy may serve a value without owning up to its key. */
export function findExisting(node: unknown, key: PropertyKey): PropertyKey | undefined {
  const slot = findSlot(node, key);
  const parent = node as Container;
  return slot !== undefined && (slot in parent || parent[slot] !== undefined) ? slot : undefined;
}

export function read(
  node: unknown,
  { keys, ordinary }: Pick<Route, 'keys' | 'ordinary'>,
  fallback?: unknown,
): unknown {
  // Runs only if `Object.prototype` has been polluted, perhaps since the route was made.
  for (const _name in Object.prototype) ordinary = false;
  for (const key of keys) {
    const slot = ordinary && node?.constructor === Object ? key : findSlot(node, key);
    if (slot === undefined) return fallback;
    node = (node as Container)[slot];
  }
  return node === undefined ? fallback : node;
}
