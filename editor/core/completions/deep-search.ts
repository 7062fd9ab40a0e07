import { ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Entry } from '../rules/entries.js';
import { isOffered } from '../rules/fit.js';
import type { Level, LevelReader, Offer } from '../rules/levels.js';
import { takesWildcards } from '../places/path-types.js';
import { each, type Task } from '../compiler/task.js';

const MOST_LEVELS = 1000;
const MOST_KEYS = 20_000;
/** So many levels are read side by side, before the bounds are looked at again. */
const LEVELS_AT_ONCE = 100;
const MOST_WAYS = 5000;
const MOST_FOUND = 50;

/** One key of a path, as far as its spelling depends on it. */
export type WayKey = Pick<Entry, 'key' | 'kind' | 'keyType' | 'isOptional'>;

/** A level without the compiler's objects, so that it outlives an edit. */
export interface SearchLevel {
  readonly ids: readonly number[];
  /** The keys at which a path may end, in small letters. */
  readonly ends: { name: string; key: WayKey }[];
  readonly ways: { key: WayKey; to: SearchLevel }[];
  readonly above: Set<SearchLevel>;
}

export interface SearchIndex {
  readonly root: SearchLevel;
  readonly levels: readonly SearchLevel[];
  /** The types that no path may enter again. */
  readonly passed: readonly number[];
}

/** Reads the levels below one, the nearest first, each once, and only so many. */
export function* buildIndex(
  reader: LevelReader,
  start: Level,
  passed: readonly number[],
  entersArrays: boolean,
): Task<SearchIndex> {
  const levels = new Map<Level, SearchLevel>();
  const waiting: Level[] = [];
  const searchLevelOf = (level: Level): SearchLevel => {
    const known = levels.get(level);
    if (known) return known;
    const made = { ids: level.ids, ends: [], ways: [], above: new Set<SearchLevel>() };
    levels.set(level, made);
    waiting.push(level);
    return made;
  };
  const isWay = ({ key, entries, isCertain }: Offer): boolean =>
    isCertain &&
    entries.some((entry) => isOffered(entry, reader.demands)) &&
    // A pattern goes through an array by `*`.
    (typeof key !== 'number' ||
      (entersArrays && !(takesWildcards(reader.demands.role) && entries[0]?.kind === 'element')));

  const root = searchLevelOf(start);
  const { spent } = reader;
  while (waiting.length && spent.levels < MOST_LEVELS && spent.keys < MOST_KEYS) {
    const room = Math.ceil(((MOST_KEYS - spent.keys) * spent.levels) / (spent.keys || 1)) || 1;
    yield* each(waiting.splice(0, Math.min(room, LEVELS_AT_ONCE)), function* (level) {
      const from = searchLevelOf(level);
      for (const { key, entries, fit, below } of (yield* reader.offersOf(level)).filter(isWay)) {
        const { kind, keyType, isOptional } = entries[0] as Entry;
        const wayKey: WayKey = { key, kind, keyType, isOptional };
        if (fit === 'yes' && kind === 'property' && key !== ANY_KEY) {
          from.ends.push({ name: String(key).toLowerCase(), key: wayKey });
        }
        if (!below) continue;
        from.ways.push({ key: wayKey, to: searchLevelOf(below) });
        searchLevelOf(below).above.add(from);
      }
    });
  }
  return { root, levels: [...levels.values()], passed };
}

interface Way {
  readonly keys: readonly WayKey[];
  readonly level: SearchLevel;
  readonly passed: readonly number[];
}

/** The paths of two keys or more whose last key holds some letters, the shortest first. None enters a type twice. */
export function search(index: SearchIndex, letters: string, mostKeys: number): WayKey[][] {
  const wanted = letters.toLowerCase();
  const matches = new Map(
    index.levels.map((level) => [level, level.ends.filter(({ name }) => name.includes(wanted))]),
  );
  const leadingThere = new Set(index.levels.filter((level) => matches.get(level)?.length));
  for (const level of leadingThere) for (const above of level.above) leadingThere.add(above);

  const onward = ({ keys, level, passed }: Way): Way[] =>
    level.ways
      .filter(({ to }) => leadingThere.has(to) && !to.ids.some((id) => passed.includes(id)))
      .map(({ key, to }) => ({ keys: [...keys, key], level: to, passed: [...passed, ...to.ids] }));
  // Among paths of one length, a key that is the letters comes first, and then one that starts with them.
  const rank = (name: string): number => Number(name !== wanted) + Number(!name.startsWith(wanted));

  const found: WayKey[][] = [];
  let ways = onward({ keys: [], level: index.root, passed: [...index.passed, ...index.root.ids] });
  for (let length = 2; length <= mostKeys && ways.length; length++) {
    const ends = ways.flatMap(({ keys, level }) =>
      (matches.get(level) ?? [])
        .slice(0, MOST_WAYS)
        .map((end) => ({ keys, end, rank: rank(end.name) })),
    );
    const best = ends
      .sort((one, other) => one.rank - other.rank)
      .slice(0, MOST_FOUND - found.length);
    found.push(...best.map(({ keys, end }) => [...keys, end.key]));
    if (found.length === MOST_FOUND) break;
    const next: Way[] = [];
    for (const way of ways) if (next.length < MOST_WAYS) next.push(...onward(way));
    ways = next;
  }
  return found;
}
