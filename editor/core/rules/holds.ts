import type { LevelReader, Offer } from './levels.js';
import type { Task } from '../compiler/task.js';

/** Past this, a container is taken to hold something that fits. */
const MOST_KEYS = 5000;

/** Whether a path may end at a key, or anywhere below it. */
export function* leadsToFit(
  reader: LevelReader,
  { fit, below, leadsOutOfSight }: Offer,
  seen = new Set<unknown>(),
): Task<boolean> {
  if (fit !== 'no' || leadsOutOfSight) return true;
  if (!below || seen.has(below)) return false;
  if (!below.offers && reader.spent.keys > MOST_KEYS) return true;
  seen.add(below);
  const offers = (yield* reader.offersOf(below)).filter(({ key, entries }) => {
    return key !== 'length' || entries.some(({ kind }) => kind !== 'length');
  });
  if (offers.some((offer) => offer.fit !== 'no')) return true;
  for (const offer of offers) if (yield* leadsToFit(reader, offer, seen)) return true;
  return false;
}
