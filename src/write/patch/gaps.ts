import { makeSparse, NEAR_INDICES } from '../../core/data/sparse.js';
import { failureAt } from '../../core/errors/failure.js';
import { toInteger } from '../../core/path/integer.js';
import { addToTree, type KeyTree } from '../../core/path/key-tree.js';
import { Limit } from '../../core/path/limits.js';
import type { Route } from '../../core/path/path.js';
import { containerFor } from '../assign.js';
import { assertMayCreate, type Create } from '../creation.js';
import { lacksParents, type Target } from '../target.js';
import type { PatchEntry } from './entries.js';

// A short key such as `r[999]` or `r.999` can cost kilobytes, and a patch can have any number of them.

/** Makes a patch's missing parents. Its objects stay small whatever integer keys they get. */
export function creatorFor(entries: readonly PatchEntry[]): typeof containerFor {
  const isFar = (key: PropertyKey): boolean => (toInteger(key) ?? 0) > NEAR_INDICES;
  let hasFarKeys: boolean | undefined;
  return (key) => {
    const container = containerFor(key);
    hasFarKeys ??= entries.some(({ route }) => route.keys.some(isFar));
    if (hasFarKeys && !Array.isArray(container)) makeSparse(container);
    return container;
  };
}

/** `assertMayCreate` for a series of writes, in which an array that an earlier one created is still new. */
export function limitCreation(create: Create): (target: Target, route: Route) => void {
  // By their keys, since a proxy hands back another object than the one that was stored.
  const created: KeyTree = new Map();
  return (target, route) => {
    const isNew =
      lacksParents(target, route) && !addToTree(created, route.keys.slice(0, target.depth + 1));
    assertMayCreate(target, route, create, isNew);
  };
}

/** The function that this returns is told of each write, and refuses too many holes in arrays. */
export function limitGaps(): (target: Target, route: Route) => void {
  let holes = 0;
  return ({ node, slot, depth }, route) => {
    if (Array.isArray(node)) holes += Math.max((slot as number) - node.length, 0);
    for (const key of route.keys.slice(depth + 1)) if (typeof key === 'number') holes += key;
    if (holes > Limit.PatchHoles) {
      throw failureAt(
        'limit',
        route,
        depth,
        `brings the gaps in the patch's arrays to over ${Limit.PatchHoles}`,
      );
    }
  };
}
