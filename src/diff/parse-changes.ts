import { isContainer } from '../core/data/container.js';
import { failureAt, refuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import { addToTree, type KeyTree } from '../core/path/key-tree.js';
import type { Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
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
  for (let index = 0; index < changes.length; index++) {
    const change = parseChange(read(changes, [index]), index);
    const { route } = change;
    if (!addToTree(taken, route.keys)) {
      throw failureAt('conflict', route, route.keys.length, 'overlaps another change of the list');
    }
    parsed.push(change);
  }
  return parsed;
}

function parseChange(change: unknown, index: number): ParsedChange {
  const wrong = (problem: string): never => refuse([], `The change at index ${index} ${problem}`);
  if (!isContainer(change)) return wrong(`is ${kindOf(change)}, not an object`);
  const { op, path, value, previous } = { __proto__: null, ...change } as Record<string, unknown>;
  if (op !== 'add' && op !== 'replace' && op !== 'remove') {
    return wrong("needs the op 'add', 'replace' or 'remove'");
  }
  if (typeof path !== 'string') return wrong(`needs a string as its path, not ${kindOf(path)}`);

  const side = (name: string, given: unknown, isExpected: boolean): unknown => {
    if (isExpected) return given === undefined ? wrong(`lacks its '${name}'`) : given;
    // Some databases store `undefined` as `null`.
    return given == null ? undefined : wrong(`has a '${name}', which its op does not take`);
  };
  return {
    route: writableRoute(path),
    previous: side('previous', previous, op !== 'add'),
    value: side('value', value, op !== 'remove'),
  };
}

/** The walk would refuse the key too, but not below a parent that is missing. */
function writableRoute(path: string): Route {
  const route = toRoute(path);
  const depth = route.keys.indexOf('__proto__');
  if (depth < 0) return route;
  throw failureAt('unsafe', route, depth, 'would lead to a prototype, which is never written');
}
