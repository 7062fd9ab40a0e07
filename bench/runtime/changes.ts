// What changed between two objects.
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
};
