import { isNegative } from '../core/path/integer.js';
import type { Route } from '../core/path/path.js';
import { noIndex, refusedBy } from './refusals.js';
import { lacksParents, type Target } from './target.js';

/** Whether there is a key to remove. Every removal asks this first, so a rule that forbids one throws here. */
export function isRemovable(target: Target, route: Route): boolean {
  const { node, slot, depth } = target;
  const key = route.keys[depth] as PropertyKey;
  const isLast = !lacksParents(target, route);
  if (Array.isArray(node) && (isNegative(key) || (isLast && key === 'length'))) {
    throw noIndex(route, depth, node);
  }
  return isLast && slot !== undefined && Object.hasOwn(node as object, slot);
}

export function remove(target: Target, route: Route): void {
  const { node, slot } = target;
  try {
    if (Array.isArray(node)) spliceOut(node, slot as number);
    else if (!Reflect.deleteProperty(node as object, slot as PropertyKey)) {
      throw new TypeError('the key is fixed');
    }
  } catch (cause) {
    throw refusedBy(target, route, cause);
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
