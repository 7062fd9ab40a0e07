import { isContainer, type Container } from '../core/data/container.js';
import { failureAt, refuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import { isForbiddenKey } from '../core/path/forbidden-key.js';
import { addToTree, type KeyTree } from '../core/path/key-tree.js';
import type { Route } from '../core/path/path.js';
import { CacheLimit } from '../core/syntax/cache-limits.js';
import { toRoute, toUncachedRoute, type PathParser } from '../core/syntax/path-cache.js';
import { read } from '../read/step.js';

/** One change, with `undefined` for a key that is absent before or after it. */
interface ParsedChange {
  readonly route: Route;
  readonly previous: unknown;
  readonly value: unknown;
}

/** Checks the form of a list that may come from anywhere, before any data is looked at. */
export function parseChanges(changes: unknown): ParsedChange[] {
  if (!Array.isArray(changes)) refuse([], `Expected an array of changes, got ${kindOf(changes)}`);
  const parsed: ParsedChange[] = [];
  const taken: KeyTree = new Map();
  const routeOf = changes.length > CacheLimit.Changes ? toUncachedRoute : toRoute;
  for (let index = 0; index < changes.length; index++) {
    const change = parseChange(read(changes, [index]), index, routeOf);
    const { route } = change;
    if (changes.length > 1 && !addToTree(taken, route.keys)) {
      throw failureAt('conflict', route, route.keys.length, 'overlaps another change of the list');
    }
    parsed.push(change);
  }
  return parsed;
}

function parseChange(change: unknown, index: number, routeOf: PathParser): ParsedChange {
  if (!isContainer(change)) refuseChange(index, `is ${kindOf(change)}, not an object`);
  const op = fieldOf(change, 'op');
  const path = fieldOf(change, 'path');
  if (op !== 'add' && op !== 'replace' && op !== 'remove') {
    refuseChange(index, "needs the op 'add', 'replace' or 'remove'");
  }
  if (typeof path !== 'string') {
    refuseChange(index, `needs a string as its path, not ${kindOf(path)}`);
  }
  return {
    route: writable(routeOf(path)),
    previous: sideOf(change, 'previous', op !== 'add', index),
    value: sideOf(change, 'value', op !== 'remove', index),
  };
}

function sideOf(change: Container, name: string, isExpected: boolean, index: number): unknown {
  const given = fieldOf(change, name);
  if (isExpected) return given === undefined ? refuseChange(index, `lacks its '${name}'`) : given;
  // Some databases store `undefined` as `null`.
  return given == null ? undefined : (
      refuseChange(index, `has a '${name}', which its op does not take`)
    );
}

function fieldOf(change: Container, name: string): unknown {
  return Object.hasOwn(change, name) ? change[name] : undefined;
}

function refuseChange(index: number, problem: string): never {
  return refuse([], `The change at index ${index} ${problem}`);
}

/** The walk would refuse the key too, but not below a parent that is missing. */
function writable(route: Route): Route {
  const depth = route.keys.findIndex(isForbiddenKey);
  if (depth < 0) return route;
  throw failureAt('unsafe', route, depth, 'would lead to a prototype, which is never written');
}
