import type { Range } from '../keys/written-text.js';

export interface Location extends Range {
  readonly file: string;
}

/** A test for whether a location touches one of some others, with or without its quotes. */
export function among(locations: readonly Location[]): (location: Location) => boolean {
  // A location is a name, so it covers few offsets.
  const covered = new Map<string, Set<number>>();
  for (const { file, start, end } of locations) {
    const offsets = covered.get(file) ?? new Set();
    covered.set(file, offsets);
    for (let offset = start; offset < end; offset++) offsets.add(offset);
  }
  return ({ file, start, end }) => {
    const offsets = covered.get(file);
    for (let offset = start; offsets && offset < end; offset++) {
      if (offsets.has(offset)) return true;
    }
    return false;
  };
}

/** Stands for a place of the user's that the compiler's text lacks. It is empty, and touches nothing. */
export function withoutCounterpart(file: string, start: number): Location {
  return { file, start: -1 - start, end: -1 - start };
}

/** A file that is in two projects is searched twice. */
export function distinct<Found extends Location>(locations: readonly Found[]): Found[] {
  return distinctBy(locations, (location) => location);
}

/** The first of the items that start at each place. */
export function distinctBy<Item>(
  items: readonly Item[],
  locate: (item: Item) => Pick<Location, 'file' | 'start'>,
): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const { file, start } = locate(item);
    return seen.size < seen.add(`${start} ${file}`).size;
  });
}
