import { deepStrictEqual, notDeepStrictEqual, strictEqual } from 'node:assert';
import { APPLIED, CHANGES, MOVED } from './changes.js';
import {
  COPYING_SETTERS,
  FLATTENERS,
  FLOOR,
  GETTERS,
  loadModule,
  OMITTERS,
  PATCHERS,
  PICKERS,
  removeByHand,
  SETTERS,
  STRING_GETTERS,
  UNFLATTENERS,
  type Contender,
  type Operation,
} from './contenders.js';
import { payloads, READS, writablePayloads, WRITES, type Untyped } from './data.js';
import { BESIDE_USERS, ROWS } from './rows.js';
import type { Scenario, Trial } from './trial.js';

function overAll(
  events: Untyped[],
  paths: unknown[],
  operation: Operation,
  verify: () => void,
): Trial {
  let next = 0;
  const run = (): unknown => {
    let last: unknown;
    // A new value each time, so that no library can skip the write.
    for (const event of events) {
      for (const path of paths) last = operation(event, path, next++ & 0xffff);
    }
    return last;
  };
  return { operations: events.length * paths.length, run, verify };
}

const get: Scenario = {
  contenders: GETTERS,
  async create(operation, prepare) {
    const events = payloads();
    const paths = await Promise.all(READS.map(([path]) => prepare(path)));
    const run = (): number => {
      let found = 0;
      for (const event of events) {
        for (const path of paths) if (operation(event, path) != null) found++;
      }
      return found;
    };
    const verify = (): void => {
      for (const event of events) {
        // Some peers give `null` below a null parent, which is not held against them.
        READS.forEach(([, byHand], index) =>
          strictEqual(operation(event, paths[index]) ?? null, byHand(event) ?? null),
        );
      }
    };
    return { operations: events.length * paths.length, run, verify };
  },
};

const getOnce: Scenario = {
  contenders: STRING_GETTERS,
  async create(operation) {
    const size = 1_000_000;
    const data = { users: Array.from({ length: size }, (_, id) => ({ id })) };
    let next = 0;
    const run = (): number => {
      let sum = 0;
      for (let count = 0; count < 10_000; count++) {
        sum += operation(data, `users.${next++ % size}.id`);
      }
      return sum;
    };
    return { operations: 10_000, run, verify: () => strictEqual(run(), (9999 * 10_000) / 2) };
  },
};

/** As a page of an app does: the cells of 100 rows that it has not seen, rendered 20 times. */
const getNew: Scenario = {
  contenders: STRING_GETTERS,
  async create(operation) {
    const [size, rows, renders] = [200_000, 100, 20];
    const data = {
      users: Array.from({ length: size }, () => ({ id: 1, age: 1, home: { zip: 1 } })),
    };
    let next = 0;
    const run = (): number => {
      const paths = Array.from({ length: rows }, () => next++ % size).flatMap((row) =>
        ['id', 'age', 'home.zip'].map((column) => `users.${row}.${column}`),
      );
      let sum = 0;
      for (let render = 0; render < renders; render++) {
        for (const path of paths) sum += operation(data, path);
      }
      return sum;
    };
    const operations = 3 * rows * renders;
    return { operations, run, verify: () => strictEqual(run(), operations) };
  },
};

/** One call with all the paths of `WRITES`. `expect` turns a clone of the payload into the right result. */
function severalPaths(
  contenders: Record<string, Contender>,
  argument: unknown,
  expect: (clone: Untyped) => unknown,
): Scenario {
  return {
    contenders,
    async create(operation) {
      const events = writablePayloads();
      const verify = (): void => {
        for (const event of events) {
          const [before, clone] = [structuredClone(event), structuredClone(event)];
          deepStrictEqual(operation(event, argument), expect(clone) ?? clone);
          deepStrictEqual(event, before);
        }
      };
      return {
        operations: events.length,
        run: () => events.map((event) => operation(event, argument)),
        verify,
      };
    },
  };
}

const WRITTEN_PATHS = WRITES.map(([path]) => path);

function writing(contenders: Record<string, Contender>, copies: boolean): Scenario {
  return {
    contenders,
    async create(operation, prepare) {
      const paths = await Promise.all(WRITES.map(([path]) => prepare(path)));
      return overAll(writablePayloads(), paths, operation, () => {
        for (const event of writablePayloads()) {
          WRITES.forEach(([, byHand], index) => {
            const expected = structuredClone(event);
            byHand(expected, 'new');
            const returned = operation(event, paths[index], 'new');
            deepStrictEqual(copies ? returned : event, expected);
            if (copies) notDeepStrictEqual(event, expected);
          });
        }
      });
    },
  };
}

function wholeObjects(contenders: Record<string, Contender>, nests: boolean): Scenario {
  return {
    contenders,
    async create(operation, _, name) {
      const { flatten, unflatten } = await loadModule(name);
      // Only the payloads that `flat` can restore: it does not escape dots.
      const peer = await loadModule('flat');
      const events = payloads().filter(
        (event) => JSON.stringify(peer.unflatten(peer.flatten(event))) === JSON.stringify(event),
      );
      const inputs = nests ? events.map((event) => flatten(event)) : events;
      return {
        operations: inputs.length,
        run: () => inputs.map((input) => operation(input, undefined)),
        verify: () => events.forEach((event) => deepStrictEqual(unflatten(flatten(event)), event)),
      };
    },
  };
}

export const ONE_PATH: Record<string, Scenario> = {
  get,
  'get, 300 new paths': getNew,
  'get, path never repeats': getOnce,
  set: writing(SETTERS, false),
};

export const COPIES: Record<string, Scenario> = {
  setIn: writing(COPYING_SETTERS, true),
  patchIn: severalPaths(
    PATCHERS,
    Object.fromEntries(WRITTEN_PATHS.map((path) => [path, 'new'])),
    (event) => WRITES.forEach(([, write]) => write(event, 'new')),
  ),
  pick: severalPaths(PICKERS, WRITTEN_PATHS, ({ sender, repository: { description, owner } }) => ({
    sender: { login: sender.login, id: sender.id },
    repository: { description, owner: { login: owner.login, type: owner.type } },
  })),
  omit: severalPaths(OMITTERS, WRITTEN_PATHS, removeByHand),
};

export const FLAT: Record<string, Scenario> = {
  'flatten a payload': wholeObjects(FLATTENERS, false),
  'unflatten a payload': wholeObjects(UNFLATTENERS, true),
};

export const SCENARIOS: Record<string, Scenario> = {
  ...ONE_PATH,
  ...COPIES,
  ...ROWS,
  ...BESIDE_USERS,
  ...FLAT,
  ...CHANGES,
  ...APPLIED,
  ...MOVED,
};

/** A process that skipped the heavy scenarios would have a small, calm heap, and an unfair lead. */
const STAND_INS: Record<string, string> = {
  dset: 'dlv',
  'surepath accessor': 'surepath',
  [FLOOR]: 'dlv',
};

/** What runs a scenario in a library's process: the library itself, or else its stand-in. */
export function runnerOf(scenario: string, library: string): Contender | undefined {
  const contenders = SCENARIOS[scenario]?.contenders ?? {};
  return contenders[library] ?? contenders[STAND_INS[library] ?? library];
}
