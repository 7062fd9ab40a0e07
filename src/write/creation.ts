// What a write may add to the data besides its own key. The twin of `CreationError`.
import { failure } from '../core/errors/failure.js';
import { quote } from '../core/errors/wording.js';
import { isNegative } from '../core/path/integer.js';
import type { Route } from '../core/path/path.js';
import { flagIn } from '../read/options.js';
import { lacksParents, type Target } from './target.js';

/** The option `create`. Left out, it allows a new parent in an object, and nothing new in an array but its next element. */
export type Create = boolean | undefined;

export function createIn(options: unknown): Create {
  return flagIn(options, 'create');
}

/**
 * Throws if the write would make up more than `create` allows. `isNew` says that the same call has
 * created the target's node, so that its elements cannot be rows that have gone.
 */
export function assertMayCreate(target: Target, route: Route, create: Create, isNew = false): void {
  const { node, slot, depth } = target;
  // Without a slot the write fails anyway, for a reason of its own.
  if (create || slot === undefined) return;
  const isArray = Array.isArray(node);
  if (lacksParents(target, route) && (create === false || (isArray && !isNew))) {
    throw failure('missing', route, depth, node, ` with nothing at ${quote(route.keys[depth])}`);
  }
  for (let at = depth; at < route.keys.length; at++) {
    // A number below the target is an index of a new array.
    const [array, index] = at > depth ? [[], route.keys[at]] : [node, slot];
    if (Array.isArray(array) && typeof index === 'number' && index > array.length) {
      throw failure('index', route, at, array, `, and ${quote(route.keys[at])} would leave a hole`);
    }
  }
}

/** Whether the walk has met a missing parent, or an index that a write cannot take. The `try` functions skip those. */
export function isOutOfReach(target: Target, route: Route): boolean {
  const { node, slot, depth } = target;
  if (node == null) return true;
  if (slot === undefined) {
    return Array.isArray(node) && isNegative(route.keys[depth] as PropertyKey);
  }
  return lacksParents(target, route) || (Array.isArray(node) && (slot as number) > node.length);
}
