import { findCyclic } from '../copies/cycles.js';
import type { VisitStep, Visit } from '../copies/visits.js';
import type { Route } from '../../core/path/path.js';
import { assertOwned, writableSlot } from '../../write/target.js';

/** One way to an object that an update may copy. */
export interface PathVisit {
  readonly visit: Visit;
  readonly route: Route;
  readonly isCyclic: boolean;
  readonly steps: (VisitStep & { below: PathVisit | undefined })[];
  copied?: object;
}

/**
 * The visits that need a copy, level by level, with one entry for each path, so that the updater runs for
 * each. An object in a cycle has one entry for all. It throws what the write walk would on the way.
 */
export function expandVisits(root: Visit, pattern: Route): PathVisit[][] {
  const cyclic = findCyclic([root], ({ steps }) =>
    steps.flatMap(({ next }) => (next?.needsCopy ? next : [])),
  );
  const entries = new Map<Visit, PathVisit>();
  const levels: PathVisit[][] = [];

  const entryFor = (visit: Visit, keys: PropertyKey[]): PathVisit => {
    const earlier = entries.get(visit);
    if (earlier) return earlier;
    const entry = { visit, route: { ...pattern, keys }, isCyclic: cyclic.has(visit), steps: [] };
    if (entry.isCyclic) entries.set(visit, entry);
    (levels[keys.length] ??= []).push(entry);
    return entry;
  };

  entryFor(root, []);
  for (const level of levels) {
    for (const { visit, route, steps } of level) {
      for (const step of visit.steps) {
        const keys = [...route.keys, step.slot];
        const onward = { ...pattern, keys };
        writableSlot(visit.node, onward, route.keys.length);
        if (step.next?.needsCopy) {
          assertOwned(visit.node, step.slot, step.value, onward, route.keys.length);
        }
        steps.push({
          ...step,
          below: step.next?.needsCopy ? entryFor(step.next, keys) : undefined,
        });
      }
    }
  }
  return levels;
}
