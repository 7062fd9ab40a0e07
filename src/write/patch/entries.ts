import { isContainer } from '../../core/data/container.js';
import { failureAt, refuse } from '../../core/errors/failure.js';
import { kindOf } from '../../core/errors/wording.js';
import { addToTree, type KeyTree } from '../../core/path/key-tree.js';
import type { Route } from '../../core/path/path.js';
import type { PathParser } from '../../core/syntax/path-cache.js';

export interface PatchEntry {
  readonly route: Route;
  readonly value: unknown;
}

/** The entries of a patch, parsed and apart from each other. */
export function planEntries(changes: unknown, parser: PathParser): PatchEntry[] {
  if (!isContainer(changes) || Array.isArray(changes)) {
    refuse([], `Expected a record of changes, got ${kindOf(changes)}`);
  }
  const written: KeyTree = new Map();
  const entries = { ...changes };
  return Reflect.ownKeys(entries).map((path) => {
    const route = parser(typeof path === 'string' ? path : [path]);
    if (!addToTree(written, route.keys)) {
      throw failureAt('conflict', route, route.keys.length, 'overlaps another key of the patch');
    }
    return { route, value: entries[path] };
  });
}
