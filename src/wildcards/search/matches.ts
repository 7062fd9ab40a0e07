import { childKeys } from '../../core/data/children.js';
import { failure } from '../../core/errors/failure.js';
import { nameLevel } from '../../core/errors/wording.js';
import { isIndex } from '../../core/path/integer.js';
import type { AnyPath, Keys, Route } from '../../core/path/path.js';
import { findExisting, read } from '../../read/step.js';
import type { Grammar } from '../../core/syntax/grammar.js';
import { ANY_DEPTH, ANY_KEY } from '../../core/syntax/wildcards.js';
import { noIndex } from '../../write/refusals.js';
import type { Target } from '../../write/target.js';
import type { Cursor, Scope } from './cursor.js';
import { parseForWrite } from './parse-for-write.js';
import { search } from './search.js';

const WRITING: Scope = { sparesAfter: [ANY_DEPTH], entersUnlisted: false };

/** The route of each place where a write to a pattern lands, in document order. */
export function findMatches(object: unknown, path: AnyPath, grammar: Grammar): Route[] {
  const pattern = parseForWrite(path, grammar);
  const found: Route[] = [];
  const report = (_: unknown, keys: Keys): void => {
    const route = { ...pattern, keys: [...keys] };
    const parent = keys.at(-1) === 'length' ? read(object, keys.slice(0, -1)) : undefined;
    if (Array.isArray(parent)) skipLength(pattern, route, parent);
    else found.push(route);
  };
  const onEnter = (node: unknown, cursor: Cursor, keys: Keys): void => {
    assertFitsArray(node, cursor, [pattern], () => keys);
  };
  search(object, pattern.keys, pattern.separator, report, { scope: WRITING, onEnter });
  return found;
}

/** Throws for a pattern that has met an array's length, unless it is after keys of that name at any depth. */
export function skipLength(pattern: Route, route: Route, array: unknown[]): void {
  if (!pattern.keys.includes(ANY_DEPTH)) throw noIndex(route, route.keys.length - 1, array);
}

/**
 * Throws if a pattern would count from the end of an array, or names a key of its elements without
 * a `*`, which would leave a secret where it is. `keysTo` gives the way to the array.
 */
export function assertFitsArray(
  node: unknown,
  cursor: Cursor,
  patterns: readonly Route[],
  keysTo: () => Keys,
): void {
  if (!Array.isArray(node)) return;
  const negative = cursor.negativeAhead();
  if (negative) {
    const [key, pattern] = negative;
    const keys = [...keysTo(), key];
    throw noIndex({ ...(patterns[pattern] as Route), keys }, keys.length - 1, node);
  }
  for (const { key, pattern, depth } of cursor.namesAhead()) {
    const hasKey = (index: PropertyKey): boolean =>
      findExisting(read(node, [index]), key) !== undefined;
    if (key === 'length' || isIndex(key) || !childKeys(node as never).some(hasKey)) continue;
    const route = patterns[pattern] as Route;
    const names = route.keys.map((each) => (each === ANY_KEY ? '*' : each));
    const meant = nameLevel(
      [...names.slice(0, depth), '*', ...names.slice(depth)],
      route.separator,
    );
    const keys = [...keysTo(), key];
    throw failure('index', { ...route, keys }, keys.length - 1, node, `; did you mean ${meant}?`);
  }
}

/** In groups of one depth each, the deepest first. */
export function byDepth(routes: Route[]): Route[][] {
  const groups: Route[][] = [];
  for (const route of routes) (groups[route.keys.length] ??= []).push(route);
  return Object.values(groups).reverse();
}

/** A test that passes each place once. An object that is held twice matches under two paths. */
export function oncePerPlace(): (target: Target) => boolean {
  const seen = new Map<unknown, Set<unknown>>();
  return ({ node, slot }) => {
    const slots = seen.get(node) ?? new Set();
    if (slots.has(slot)) return false;
    seen.set(node, slots.add(slot));
    return true;
  };
}
