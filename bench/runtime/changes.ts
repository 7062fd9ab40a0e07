// What changed between two objects, and applying that.
import { deepStrictEqual, equal } from 'node:assert';
import { loadModule, type Contender } from './contenders.js';
import { payloads, writablePayloads, WRITES, type Untyped } from './data.js';
import type { Scenario } from './trial.js';

const DIFFERS: Record<string, Contender> = {
  surepath: { load: async () => (await loadModule('surepath')).diff },
  microdiff: { load: async () => (await loadModule('microdiff')).default },
  'fast-json-patch': { load: async () => (await loadModule('fast-json-patch')).default.compare },
};

/** Without a `count` for each pair, only that a pair differs is checked: the libraries split an array's changes differently. */
function comparing(createPairs: () => Promise<Untyped[][]>, count?: number): Scenario {
  return {
    contenders: DIFFERS,
    async create(operation) {
      const pairs = await createPairs();
      const run = (): Untyped[] => pairs.map(([before, after]) => operation(before, after));
      const verify = (): void => {
        for (const [index, { length }] of run().entries()) {
          const [before, after] = pairs[index] as Untyped[];
          if (count !== undefined) equal(length, count);
          else if (!length) deepStrictEqual(before, after);
        }
      };
      return { operations: pairs.length, run, verify };
    },
  };
}

function edited(event: Untyped): Untyped {
  const copy = structuredClone(event);
  for (const [, write] of WRITES) write(copy, 'new');
  return copy;
}

/** Groups of ten, nested so many levels deep. */
function stateOf(levels: number): Untyped {
  const keys = Array.from({ length: 10 }, (_, index) => `key${index}`);
  return levels ? Object.fromEntries(keys.map((key) => [key, stateOf(levels - 1)])) : 0;
}

function afterSetIn(levels: number): Scenario {
  return comparing(async () => {
    const { setIn } = await loadModule('surepath');
    const state = stateOf(levels);
    return Array.from({ length: 10 }, (_, index) => [
      state,
      setIn(state, Array(levels).fill(`key${index}`), 1),
    ]);
  }, 1);
}

export const CHANGES: Record<string, Scenario> = {
  'An edited copy of a payload': comparing(
    async () => writablePayloads().map((event) => [event, edited(event)]),
    WRITES.length,
  ),
  'A payload and the next': comparing(async () =>
    payloads().map((event, index, all) => [all.at(index - 1), event]),
  ),
  'One `setIn` among 1,000 leaves': afterSetIn(3),
  'One `setIn` among 100,000': afterSetIn(5),
  'One `setIn` among 10,000 rows with ids': comparing(async () => {
    const { setIn } = await loadModule('surepath');
    const state = rowsWithIds(10_000);
    return [[state, setIn(state, 'rows.5000.key0', 1)]];
  }, 1),
};

const APPLIERS: Record<string, Contender> = {
  surepath: { load: async () => (await loadModule('surepath')).applyChanges },
  Immer: {
    async load() {
      const { applyPatches, enablePatches, setAutoFreeze } = await loadModule('immer');
      enablePatches();
      setAutoFreeze(false);
      return applyPatches;
    },
  },
  'fast-json-patch': {
    async load() {
      const { applyPatch } = (await loadModule('fast-json-patch')).default;
      return (object, patch) => applyPatch(object, patch, false, false).newDocument;
    },
  },
};

function rowsOf(count: number): Untyped {
  return { rows: Array.from({ length: count }, () => stateOf(1)) };
}

function rowsWithIds(count: number): Untyped {
  const rows = Array.from({ length: count }, (_, index) => ({ ...stateOf(1), id: `row-${index}` }));
  return JSON.parse(JSON.stringify({ rows }));
}

/** `count` changes, spread over the 100,000 values of a state. Each library gets them in its own form. */
function applying(createState: () => Untyped, count: number): Scenario {
  return {
    contenders: APPLIERS,
    async create(operation, _, name) {
      const { diff, formatPointer, parsePath, paths, set } = await loadModule('surepath');
      const [before, after] = [createState(), createState()];
      const all = paths(before).filter((path: string) => !path.endsWith('.id'));
      for (let index = 0; index < count; index++) set(after, all[(index * all.length) / count], 1);
      const spell = { Immer: parsePath, 'fast-json-patch': formatPointer }[name] ?? String;
      // As they would come from a store or a client.
      const changes = JSON.parse(
        JSON.stringify(
          diff(before, after).map((change: Untyped) => ({ ...change, path: spell(change.path) })),
        ),
      );
      const run = (): Untyped => operation(before, changes);
      const verify = (): void => {
        deepStrictEqual(run(), after);
        deepStrictEqual(before, createState());
      };
      return { operations: 1, run, verify };
    },
  };
}

export const APPLIED: Record<string, Scenario> = Object.fromEntries(
  Object.entries({
    groups: () => stateOf(5),
    rows: () => rowsOf(10_000),
    'rows with ids': () => rowsWithIds(10_000),
  }).flatMap(([shape, create]) =>
    [1, 1000, 10_000].map((count) => [
      `${count.toLocaleString('en')} in ${shape}`,
      applying(create, count),
    ]),
  ),
);

/** One editor has reversed the rows, and the other has edited each of them. */
function moved(count: number, job: 'diff' | 'follow' | 'merge'): Scenario {
  return {
    contenders: { surepath: { load: () => loadModule('surepath') } },
    async create(library: Untyped) {
      const { applyChanges, diff, updateAllIn } = library;
      const before = rowsWithIds(count);
      const edited = updateAllIn(before, 'rows.*.key0', () => 1);
      const reverse = (state: Untyped): Untyped => ({ rows: [...state.rows].reverse() });
      const reversed = reverse(before);
      const [edits, reversal] = [edited, reversed].map((after) =>
        JSON.parse(JSON.stringify(diff(before, after))),
      );
      const run = {
        diff: () => [diff(before, edited), diff(before, reversed)],
        follow: () => applyChanges(reversed, edits),
        merge: () => applyChanges(edited, reversal),
      }[job];
      const result = job === 'diff' ? [edits, reversal] : reverse(edited);
      return { operations: 1, run, verify: () => deepStrictEqual(run(), result) };
    },
  };
}

export const MOVED: Record<string, Scenario> = Object.fromEntries(
  (
    [
      ['Both diffs', 'diff'],
      ['The edits over the reversal', 'follow'],
      ['The reversal over the edits', 'merge'],
    ] as const
  ).flatMap(([title, job]) =>
    [1000, 10_000].map((count) => [
      `${title}, ${count.toLocaleString('en')} rows`,
      moved(count, job),
    ]),
  ),
);
