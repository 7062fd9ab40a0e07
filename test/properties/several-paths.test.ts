import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  findAll,
  flatten,
  formatPath,
  get,
  omit,
  parsePath,
  patch,
  patchIn,
  pick,
  set,
  unsetAll,
  updateAll,
  updateAllIn,
} from 'surepath';
import { attempt, check, data, keyList } from '../support/arbitraries.js';
import { deepFreeze } from '../support/helpers.js';

const patternOf = (...segments) =>
  fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 });

test('patch and patchIn equal the sets in turn, or change nothing', () => {
  const counts = { landed: 0, refused: 0 };
  check(data, fc.array(keyList, { maxLength: 4 }), (source, lists) => {
    const changes = Object.fromEntries(lists.map((keys, index) => [formatPath(keys), index]));
    const patched = structuredClone(source);
    const inTurn = attempt(() =>
      Object.entries(changes).reduce(
        (root, [path, value]) => set(root, path, value),
        structuredClone(source),
      ),
    );
    const { refused } = attempt(() => patch(patched, changes));
    const copied = attempt(() => patchIn(deepFreeze(source), changes));
    counts[refused ? 'refused' : 'landed']++;

    expect(Boolean(copied.refused)).toBe(Boolean(refused));
    if (refused) {
      expect(JSON.stringify(patched)).toBe(JSON.stringify(source));
      if (refused !== 'conflict') expect(inTurn).toHaveProperty('refused');
    } else {
      expect([patched, copied.result]).toEqual([inTurn.result, inTurn.result]);
    }
  });
  expect(Math.min(counts.landed, counts.refused)).toBeGreaterThan(50);
});

test('pick and omit split the leaves between them', () => {
  // A `null` parent and an emptied container stand on both sides, and hold nothing.
  const leavesOf = (object) =>
    Object.entries(flatten(object)).filter(([, value]) => typeof value !== 'object');
  let split = 0;
  check(
    data,
    fc.array(patternOf('*', '*', 'a', 'b', 'valueOf'), { maxLength: 3 }),
    (source, patterns) => {
      const [picked, rest] = [pick, omit].map((select) =>
        leavesOf(select(deepFreeze(source), patterns)),
      );
      if (picked.length && rest.length) split++;
      expect([...picked, ...rest].sort()).toEqual(leavesOf(source).sort());
      const isMatched = ([path]) =>
        patterns.some((pattern) =>
          pattern.every(
            (segment, depth) =>
              depth in parsePath(path) && [parsePath(path)[depth], '*'].includes(segment),
          ),
        );
      expect(picked.sort()).toEqual(leavesOf(source).filter(isMatched).sort());
    },
  );
  expect(split).toBeGreaterThan(20);
});

test('the writes to a pattern meet exactly its matches', () => {
  let matched = 0;
  check(data, patternOf('*', '**', 'a', 'b', '0', '1'), (source, pattern) => {
    const found = findAll(deepFreeze(source), pattern);
    // A name that skips an array's star throws.
    fc.pre(attempt(() => omit(source, [pattern])).refused !== 'index');
    matched += found.length;
    const wrap = (value) => ({ was: value });
    const expected = structuredClone(source);
    for (const { path } of [...found].reverse()) set(expected, path, wrap(get(expected, path)));
    expect(updateAll(structuredClone(source), pattern, wrap)).toEqual(expected);
    expect(updateAllIn(source, pattern, wrap)).toEqual(expected);

    const emptied = structuredClone(source);
    expect(unsetAll(emptied, pattern)).toBe(found.length);
    expect(emptied).toEqual(omit(source, [pattern]));
  });
  expect(matched).toBeGreaterThan(200);
});
