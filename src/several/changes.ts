import { isContainer } from '../data/container.js';
import { failureAt, refuse } from '../errors/failure.js';
import { kindOf } from '../errors/wording.js';
import type { Keys, Route } from '../path/path.js';
import type { Router } from '../syntax/router.js';
import { findTarget, type Target } from '../write/target.js';
import { addToTree, type KeyTree } from './key-tree.js';

export interface Change {
  readonly route: Route;
  readonly value: unknown;
}

/** The entries of a patch, parsed and apart from each other. */
export function planChanges(object: unknown, changes: unknown, router: Router): Change[] {
  if (!isContainer(changes) || Array.isArray(changes)) {
    refuse([], `Expected a record of changes, got ${kindOf(changes)}`);
  }
  const written: KeyTree = new Map();
  const entries = { ...changes };
  return Reflect.ownKeys(entries).map((path) => {
    const route = router(typeof path === 'string' ? path : [path]);
    if (!addToTree(written, slotsOf(object, route))) {
      throw failureAt('conflict', route, route.keys.length, 'overlaps another key of the patch');
    }
    return { route, value: entries[path] };
  });
}

/** The keys of a route, with a count from the end replaced by the index that it means. */
function slotsOf(object: unknown, route: Route): Keys {
  if (!route.keys.some(mayCountFromEnd)) return route.keys;
  const trail: Target[] = [];
  trail.push(findTarget(object, route, trail));
  return route.keys.map((key, depth) => trail[depth]?.slot ?? key);
}

function mayCountFromEnd(key: PropertyKey): boolean {
  return typeof key === 'number' ? key < 0 : typeof key === 'string' && key.startsWith('-');
}
