import type { Container } from '../../core/data/container.js';
import type { Route } from '../../core/path/path.js';
import { ANY_DEPTH } from '../../core/syntax/wildcards.js';
import { startOf, type Cursor } from '../search/cursor.js';
import { findCyclic } from './cycles.js';
import { Insides } from './insides.js';
import { visitAll, type Copying, type Visit } from './visits.js';

/**
 * The visit of the root, from which those that need a copy can be reached. `undefined` if no pattern
 * can enter the root.
 *
 * A path names one way to an object, and another way keeps the original. But an object in a cycle
 * holds itself, so all that `**` changes in it is changed on every way to it.
 */
export function planCopy(
  object: unknown,
  { patterns, separator, removes }: Copying,
): Visit | undefined {
  const start = startOf(patterns.map(({ keys }) => keys));
  const job = { patterns, separator, removes, start, insides: new Insides() };
  const root = job.insides.nodeFor(object, start);
  if (!root) return undefined;
  const visits = visitAll(root, job);
  const first = visits[0] as Visit;
  const deep = job.patterns.filter(({ keys }) => keys.includes(ANY_DEPTH));
  if (!deep.length || !first.needsCopy || isEveryWayAlike(visits, deep)) return first;

  const toCopy = visits.filter(({ needsCopy }) => needsCopy);
  const cyclic = findCyclic(
    toCopy.map(({ node }) => node),
    childrenAfter(visits, job.insides),
  );
  const pinned = new Map<object, Cursor>();
  for (const { node, cursor } of toCopy.filter(({ node }) => cyclic.has(node))) {
    const own = cursor.withAnyDepth();
    pinned.set(node, pinned.get(node)?.adding(own.positions) ?? own);
  }
  return pinned.size ? visitAll(root, job, pinned)[0] : first;
}

/** So it is with patterns such as `**.token`, whose search has then seen every way already. */
function isEveryWayAlike(visits: Visit[], deep: Route[]): boolean {
  const { cursor } = visits[0] as Visit;
  const start = cursor.withAnyDepth();
  return (
    deep.every(({ keys }) => keys[0] === ANY_DEPTH) &&
    visits.every((visit) => visit.cursor.equals(start) || visit.cursor.withAnyDepth().equals(start))
  );
}

/** What an object holds, and what the search has got from its getters or its proxy. No other getter runs. */
function childrenAfter(visits: Visit[], insides: Insides): (node: Container) => Container[] {
  const searched = new Map<Container, Container[]>();
  for (const { node, from, others = [] } of visits) {
    for (const { node: parent } of from ? [from, ...others] : others) {
      const children = searched.get(parent) ?? [];
      children.push(node);
      searched.set(parent, children);
    }
  }
  return (node) => [
    ...(searched.get(node) ?? []),
    ...insides.heldBy(node).map(({ child }) => child),
  ];
}
