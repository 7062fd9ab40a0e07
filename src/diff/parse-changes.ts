import { isContainer, type Container } from '../core/data/container.js';
import { failureAt, refuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import { isForbiddenKey } from '../core/path/forbidden-key.js';
import type { Route } from '../core/path/path.js';
import { CacheLimit } from '../core/syntax/cache-limits.js';
import { toRoute, toUncachedRoute, type PathParser } from '../core/syntax/path-cache.js';
import { read } from '../read/step.js';
import { ownField, parseRowNotes, type RowNote } from './row-note.js';

/** One change in the direction in which it is applied, with `undefined` for a key that is absent. */
export interface ParsedChange {
  readonly route: Route;
  readonly from: unknown;
  readonly to: unknown;
  readonly notes: readonly RowNote[];
  readonly mergeBy: string | undefined;
}

const NO_NOTES: readonly RowNote[] = [];

/** Checks the form of a list that may come from anywhere, before any data is looked at. */
export function parseChanges(changes: unknown, reverts = false): ParsedChange[] {
  if (!Array.isArray(changes)) refuse([], `Expected an array of changes, got ${kindOf(changes)}`);
  const parsed: ParsedChange[] = [];
  const routeOf = changes.length > CacheLimit.Changes ? toUncachedRoute : toRoute;
  for (let index = 0; index < changes.length; index++) {
    const change = parseChange(read(changes, [index]), index, routeOf);
    parsed.push(reverts ? { ...change, from: change.to, to: change.from } : change);
  }
  return parsed;
}

function parseChange(change: unknown, index: number, routeOf: PathParser): ParsedChange {
  if (!isContainer(change)) refuseChange(index, `is ${kindOf(change)}, not an object`);
  const op = ownField(change, 'op');
  const path = ownField(change, 'path');
  if (op !== 'add' && op !== 'replace' && op !== 'remove') {
    refuseChange(index, "needs the op 'add', 'replace' or 'remove'");
  }
  if (typeof path !== 'string') {
    refuseChange(index, `needs a string as its path, not ${kindOf(path)}`);
  }
  const route = writable(routeOf(path));
  // Format 1 has neither of these, and some databases store a missing key as `null`.
  const rows = ownField(change, 'rows');
  const mergeBy = ownField(change, 'mergeBy') ?? undefined;
  const notes = rows == null ? NO_NOTES : parseRowNotes(rows, route.keys);
  if (!notes) refuseChange(index, "has malformed 'rows'");
  if (mergeBy !== undefined && typeof mergeBy !== 'string') {
    refuseChange(index, `needs a string as its 'mergeBy', not ${kindOf(mergeBy)}`);
  }
  return {
    route,
    from: sideOf(change, 'previous', op !== 'add', index),
    to: sideOf(change, 'value', op !== 'remove', index),
    notes,
    mergeBy,
  };
}

function sideOf(change: Container, name: string, isExpected: boolean, index: number): unknown {
  const given = ownField(change, name);
  if (isExpected) return given === undefined ? refuseChange(index, `lacks its '${name}'`) : given;
  // Some databases store `undefined` as `null`.
  return given == null ? undefined : (
      refuseChange(index, `has a '${name}', which its op does not take`)
    );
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
