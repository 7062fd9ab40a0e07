import { isContainer, isLocalPlainObject, type Container } from '../core/data/container.js';
import { toInteger } from '../core/path/integer.js';
import type { Keys } from '../core/path/path.js';

/** The position that a key names in an array, counted from the end if negative. */
function toIndex(array: unknown[], key: PropertyKey): number | undefined {
  const integer = toInteger(key);
  if (integer === undefined || integer >= 0) return integer;
  const fromEnd = array.length + integer;
  return fromEnd >= 0 ? fromEnd : undefined;
}

/** The property that `key` reads on `node`, if a path may read it. The twin of `Step`. */
function findSlot(node: unknown, key: PropertyKey): PropertyKey | undefined {
  if (Array.isArray(node)) {
    if (key === 'length') return key;
    const index = toIndex(node, key);
    return index === undefined || isShared(node, index, Array.prototype) ? undefined : index;
  }
  return isContainer(node) && !isShared(node, key, Object.prototype) ? key : undefined;
}

/** What everything inherits, such as `toString` or what other code has added, is not data. */
function isShared(node: object, key: PropertyKey, prototype: object): boolean {
  return key in prototype && !Object.hasOwn(node, key);
}

/** Like `findSlot`, for a key that exists. A proxy may serve a value without owning up to its key. */
export function findExisting(node: unknown, key: PropertyKey): PropertyKey | undefined {
  const slot = findSlot(node, key);
  if (slot === undefined) return undefined;
  const parent = node as Container;
  // MobX notices a read of an array, but not `in`. On an object `in` goes first, and spares a getter.
  const exists =
    Array.isArray(node) ?
      parent[slot] !== undefined || slot in parent
    : slot in parent || parent[slot] !== undefined;
  return exists ? slot : undefined;
}

export function read(root: unknown, keys: Keys): unknown {
  let node = root;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth] as PropertyKey;
    // Most steps are into a plain object, by a key that it cannot inherit.
    const slot = isLocalPlainObject(node) && !(key in Object.prototype) ? key : findSlot(node, key);
    if (slot === undefined) return undefined;
    node = (node as Container)[slot];
  }
  return node;
}
