import { isContainer } from '../data/container.js';
import { failureAt, refuse } from '../errors/failure.js';
import { kindOf } from '../errors/wording.js';
import type { Route } from '../path/path.js';
import type { Router } from '../syntax/router.js';
import { findTarget, type Target } from '../write/target.js';
import { addToTree, type KeyTree } from './key-tree.js';

export interface Change {
  readonly route: Route;
  readonly value: unknown;
  /** Where the route ends before any change is made. */
  readonly target: Target;
}

/** The entries of a patch, parsed, past the guards of the write walk, and apart from each other. */
export function planChanges(object: unknown, changes: unknown, router: Router): Change[] {
  if (!isContainer(changes) || Array.isArray(changes)) {
    refuse([], `Expected a record of changes, got ${kindOf(changes)}`);
  }
  const written: KeyTree = new Map();
  const entries = { ...changes };
  return Reflect.ownKeys(entries).map((path) => {
    const route = router(typeof path === 'string' ? path : [path]);
    const trail: Target[] = [];
    const target = findTarget(object, route, trail);
    // By slot, so that `list.-1` meets the element that it means.
    const slots = route.keys.map(
      (key, depth) => (depth === target.depth ? target : trail[depth])?.slot ?? key,
    );
    if (!addToTree(written, slots)) {
      throw failureAt('conflict', route, route.keys.length, 'overlaps another key of the patch');
    }
    return { route, value: entries[path], target };
  });
}
