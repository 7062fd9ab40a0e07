import { isContainer } from '../../core/data/container.js';
import { failureAt, refuse } from '../../core/errors/failure.js';
import { kindOf } from '../../core/errors/wording.js';
import { addToTree, type KeyTree } from '../../core/path/key-tree.js';
import type { Route } from '../../core/path/path.js';
import type { PathParser } from '../../core/syntax/path-cache.js';
import { findTarget, type Target } from '../target.js';

export interface PatchEntry {
  readonly route: Route;
  readonly value: unknown;
  /** Where the route ends in the unchanged object, if planning had to walk it. */
  readonly target: Target | undefined;
}

/** The entries of a patch, parsed and apart from each other. */
export function planEntries(object: unknown, changes: unknown, parser: PathParser): PatchEntry[] {
  if (!isContainer(changes) || Array.isArray(changes)) {
    refuse([], `Expected a record of changes, got ${kindOf(changes)}`);
  }
  const written: KeyTree = new Map();
  const entries = { ...changes };
  return Reflect.ownKeys(entries).map((path) => {
    const route = parser(typeof path === 'string' ? path : [path]);
    // A count from the end overlaps by the index that it means, which only the data can tell.
    const trail: Target[] = [];
    if (route.keys.some(mayCountFromEnd)) trail.push(findTarget(object, route, trail));
    const slots =
      trail.length ? route.keys.map((key, depth) => trail[depth]?.slot ?? key) : route.keys;
    if (!addToTree(written, slots)) {
      throw failureAt('conflict', route, route.keys.length, 'overlaps another key of the patch');
    }
    return { route, value: entries[path], target: trail.at(-1) };
  });
}

function mayCountFromEnd(key: PropertyKey): boolean {
  return typeof key === 'number' ? key < 0 : typeof key === 'string' && key.startsWith('-');
}
