import { isObject, type Container } from '../../core/data/container.js';
import { assertShallow } from '../../core/errors/limit-checks.js';
import { Limit } from '../../core/path/limits.js';
import type { Keys, Route } from '../../core/path/path.js';
import { Contents } from '../search/contents.js';
import { COPYING, type Cursor } from '../search/cursor.js';
import { assertFitsArray, skipLength } from '../search/matches.js';
import { isBareCollection } from './copy-collection.js';
import { finiteCheck } from './finite-check.js';
import { JSON_FORM, type Insides } from './insides.js';

/** An object, with the cursor that it is reached at. However many paths agree in both, there is one visit. */
export interface Visit {
  readonly node: Container;
  readonly cursor: Cursor;
  /** The first, and so a shortest, way here. */
  readonly from: Visit | undefined;
  readonly slot: PropertyKey;
  readonly depth: number;
  /** The keys that match or lead to another visit, in order. */
  steps: readonly VisitStep[];
  /** The visits besides `from` that lead here. */
  others: Visit[] | undefined;
  /** An earlier visit of the same object. */
  readonly earlier: Visit | undefined;
  /** The visit of what its `toJSON` gives. A match there is not changed, but the object must not be shared. */
  json: Visit | undefined;
  /** Whether it was first met in what a `toJSON` gave. */
  readonly isInJson: boolean;
  /** Whether a match lies here or below, so that the object needs a copy. */
  needsCopy: boolean;
}

export interface VisitStep {
  readonly slot: PropertyKey;
  /** Not read where it is removed. */
  readonly value: unknown;
  readonly isMatch: boolean;
  readonly next: Visit | undefined;
}

export interface Copying {
  readonly patterns: readonly Route[];
  readonly separator: string;
  /** To remove a key, its `undefined` is a match too, and nothing below a match matters. */
  readonly removes: boolean;
}

interface Search extends Copying {
  readonly start: Cursor;
  readonly insides: Insides;
}

const NO_STEPS: readonly VisitStep[] = [];

export function keysTo(visit: Visit): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (let at = visit; at.from; at = at.from) keys.push(at.slot);
  return keys.reverse();
}

/**
 * Searches level by level, and gives every visit, the root's first. An object in `pinned` is always
 * visited at those positions of the patterns with `**`, and then the keys that no pattern takes
 * are followed too.
 */
export function visitAll(root: Container, job: Search, pinned?: Map<object, Cursor>): Visit[] {
  const { start, insides } = job;
  const visits: Visit[] = [];
  const byNode = new Map<object, Visit>();

  const visitOf = (
    node: Container,
    arriving: Cursor,
    from?: Visit,
    slot: PropertyKey = '',
  ): Visit => {
    const pin = pinned?.get(node);
    const cursor = pin?.adding(arriving.withoutAnyDepth().positions) ?? arriving;
    const earlier = byNode.get(node);
    for (let known = earlier; known; known = known.earlier) {
      if (!known.cursor.equals(cursor)) continue;
      if (from) (known.others ??= []).push(from);
      return known;
    }
    const depth = from ? from.depth + 1 : 0;
    const visit: Visit = {
      node,
      cursor,
      from,
      slot,
      depth,
      steps: NO_STEPS,
      others: undefined,
      earlier,
      json: undefined,
      isInJson: slot === JSON_FORM || from?.isInJson === true,
      needsCopy: false,
    };
    visits.push(visit);
    byNode.set(node, visit);
    return visit;
  };

  const nowhere = start.keeping(() => false);
  visitOf(root, start.withoutEnds());
  let computed = 0;
  for (const [index, visit] of visits.entries()) {
    const { node } = visit;
    assertFitsArray(node, visit.cursor, job.patterns, () => keysTo(visit));
    const isLarge = visits.length > Limit.ComputedObjects && computed < Limit.ComputedObjects;
    const isMadeUp = isLarge && node instanceof Contents && !isBareCollection(node);
    const steps: VisitStep[] = [];
    const taken = pinned && new Set<PropertyKey>();
    visit.cursor.forEachStep(node, COPYING, (slot, arriving) => {
      if (visit.depth >= Limit.Depth) assertShallow(keysTo(visit), job.separator, node);
      taken?.add(slot);
      if (job.removes && arriving.isMatch && !isLength(visit, slot, job)) {
        steps.push({ slot, value: undefined, isMatch: true, next: undefined });
        visit.needsCopy = true;
        return;
      }
      // Asked first, because a proxy may store what it makes up. Small data is spared the cost.
      const property = isLarge && Object.getOwnPropertyDescriptor(node, slot);
      const value = node[slot];
      if (property && isObject(value) && (isMadeUp || property.value !== value)) computed++;
      const isMatch = arriving.isMatch && value !== undefined && !isLength(visit, slot, job);
      const ahead = arriving.withoutEnds();
      const goesOn = isObject(value) && (pinned ?? ahead.positions.length);
      const child = goesOn ? insides.nodeFor(value, pinned ? undefined : ahead) : undefined;
      if (isMatch || child) {
        steps.push({ slot, value, isMatch, next: child && visitOf(child, ahead, visit, slot) });
      }
      visit.needsCopy ||= isMatch;
    });
    for (const { slot, value, child } of taken ? insides.heldBy(node) : []) {
      if (!taken?.has(slot)) {
        steps.push({ slot, value, isMatch: false, next: visitOf(child, nowhere, visit, slot) });
      }
    }
    const json = insides.jsonFormOf(node, visit.cursor);
    if (json) {
      visit.json = visitOf(json, visit.cursor, visit, JSON_FORM);
      if (isLarge && visit.isInJson) computed++;
    }
    // An array that was pushed to has room to spare, which adds up over millions of visits.
    if (steps.length) visit.steps = steps.slice();
    if (isLarge && computed >= Limit.ComputedObjects) {
      const assertFinite = finiteCheck(new Set(byNode.keys()), job);
      for (const waiting of visits.slice(index + 1)) {
        assertFinite(waiting.node, waiting.cursor, keysTo(waiting));
      }
    }
  }
  markAncestors(visits);
  return visits;
}

function isLength(visit: Visit, slot: PropertyKey, { patterns }: Copying): boolean {
  if (slot !== 'length' || !Array.isArray(visit.node)) return false;
  passLength(visit.node, keysTo(visit), visit.cursor, patterns);
  return true;
}

/** Throws if a pattern without `**` ends at the length of the array that `keys` lead to. */
export function passLength(
  array: unknown[],
  keys: Keys,
  cursor: Cursor,
  patterns: readonly Route[],
): void {
  for (const pattern of cursor.endingIn('length').map((index) => patterns[index] as Route)) {
    skipLength(pattern, { ...pattern, keys: [...keys, 'length'] }, array);
  }
}

/** Marks what leads to a match, and drops the steps that do not. */
function markAncestors(visits: Visit[]): void {
  const toCopy = visits.filter(({ needsCopy }) => needsCopy);
  for (const { from, others = [] } of toCopy) {
    for (const parent of from ? [from, ...others] : others) {
      if (!parent.needsCopy) toCopy.push(parent);
      parent.needsCopy = true;
    }
  }
  const leadsToMatch = ({ isMatch, next }: VisitStep): boolean =>
    isMatch || next?.needsCopy === true;
  for (const visit of visits) {
    if (!visit.steps.every(leadsToMatch)) visit.steps = visit.steps.filter(leadsToMatch);
  }
}
