import { toInteger } from '../syntax/integer.js';
import { isContainer, type Container } from './container.js';

/** The position that a key names in an array, counted from the end if negative. */
export function toIndex(array: unknown[], key: PropertyKey): number | undefined {
  const integer = toInteger(key);
  const index = integer < 0 ? integer + array.length : integer;
  return index >= 0 ? index : undefined;
}

/** The property that `key` reads on `node`, if a path may read it. The twin of `Step`. */
export function findSlot(node: unknown, key: PropertyKey): PropertyKey | undefined {
  if (Array.isArray(node)) return key === 'length' ? key : toIndex(node, key);
  return isContainer(node) && (!(key in Object.prototype) || Object.hasOwn(node, key)) ?
      key
    : undefined;
}

/** Like `findSlot`, for a key that exists. A proxy may serve a value without owning up to its key. */
export function findExisting(node: unknown, key: PropertyKey): PropertyKey | undefined {
  const slot = findSlot(node, key);
  const parent = node as Container;
  return slot !== undefined && (slot in parent || parent[slot] !== undefined) ? slot : undefined;
}

export function read(root: unknown, keys: readonly PropertyKey[]): unknown {
  let node = root;
  for (const key of keys) {
    const slot = findSlot(node, key);
    if (slot === undefined) return undefined;
    node = (node as Container)[slot];
  }
  return node;
}
