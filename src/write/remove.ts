import { failure } from '../errors/describe.js';
import type { Route } from '../syntax/path.js';
import type { Target } from './target.js';

export function isRemovable({ node, slot, depth }: Target, route: Route): boolean {
  if (depth < route.keys.length - 1) return false;
  if (Array.isArray(node) && route.keys[depth] === 'length') {
    throw failure('index', route, depth, node, ", and 'length' is no index in range");
  }
  return slot !== undefined && Object.hasOwn(node as object, slot);
}

export function remove({ node, slot, depth }: Target, route: Route): void {
  try {
    if (Array.isArray(node)) spliceOut(node, slot as number);
    else if (!Reflect.deleteProperty(node as object, slot as PropertyKey)) {
      throw new TypeError('the key is fixed');
    }
  } catch (cause) {
    throw failure('readonly', route, depth, node, ' that refused the write', { cause });
  }
}

function spliceOut(array: unknown[], index: number): void {
  // A hole that moves through such an array could not be filled again.
  if (!Object.isExtensible(array)) throw new TypeError('the array is not extensible');
  const tail = array.slice(index);
  try {
    array.splice(index, 1);
  } catch (error) {
    // `splice` shifts elements until it meets one that is fixed.
    for (let offset = 0; offset < tail.length; offset++) {
      if (offset in tail) Reflect.set(array, index + offset, tail[offset]);
      else Reflect.deleteProperty(array, index + offset);
    }
    throw error;
  }
}
