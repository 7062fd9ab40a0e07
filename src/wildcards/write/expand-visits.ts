import { findCyclic } from '../copies/cycles.js';
import type { Hop, Visit } from '../copies/visits.js';
import type { Route } from '../../core/path/path.js';
import { assertOwned, writableSlot } from '../../write/target.js';

/** One way to an object that an update may copy. */
export interface Unfolded {
  readonly visit: Visit;
  readonly route: Route;
  readonly isCyclic: boolean;
  readonly steps: (Hop & { below: Unfolded | undefined })[];
  copied?: object;
}

/**
 * The touched visits level by level, with one entry for each path, so that the updater runs for
 * each. An object in a cycle has one entry for all. It throws what the write walk would on the way.
 */
export function unfold(root: Visit, pattern: Route): Unfolded[][] {
  const cyclic = findCyclic([root], ({ steps }) =>
    steps.flatMap(({ next }) => (next?.isTouched ? next : [])),
  );
  const entries = new Map<Visit, Unfolded>();
  const levels: Unfolded[][] = [];

  const entryFor = (visit: Visit, keys: PropertyKey[]): Unfolded => {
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
        if (step.next?.isTouched) {
          assertOwned(visit.node, step.slot, step.value, onward, route.keys.length);
        }
        steps.push({
          ...step,
          below: step.next?.isTouched ? entryFor(step.next, keys) : undefined,
        });
      }
    }
  }
  return levels;
}
