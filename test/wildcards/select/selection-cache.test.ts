import { describe, expect, test } from 'vitest';
import { omit, pick, withSeparator } from 'surepath';
import { DOTTED } from '../../../src/core/syntax/grammar.js';
import { toSelection } from '../../../src/wildcards/select/selection-cache.js';
import { errorOf, runApart, testApart } from '../../support/helpers.js';

const row = { a: 1, b: 2, 'a,b': 3, c: { d: 4 }, 'c/d': 5 };

test('lists that start alike, or would join to the same text, stay apart', () => {
  const lists = [['a', 'b'], ['a'], ['a,b'], ['b', 'a'], [], ['a', 'b', 'c']];
  for (const list of [...lists, ...lists]) expect(Object.keys(pick(row, list))).toEqual(list);
  expect(errorOf(() => pick(row, undefined)).reason).toBe('malformed');
});

test('each separator has its own lists', () => {
  expect([pick(row, 'c/d'), withSeparator('/').pick(row, 'c/d')]).toEqual([
    { 'c/d': 5 },
    { c: { d: 4 } },
  ]);
});

test('a list that has changed is read again', () => {
  const [list, keys] = [['a'], ['a']];
  expect([pick(row, list), pick(row, [keys])]).toEqual([{ a: 1 }, { a: 1 }]);
  list[0] = keys[0] = 'b';
  expect([pick(row, list), pick(row, [keys])]).toEqual([{ b: 2 }, { b: 2 }]);
});

test('a kept list knows nothing of the data', () => {
  const results = [{ 0: { x: 1 } }, [{ x: 1 }], { 1: 1 }].map((data) => omit(data, '0.x'));
  expect(results).toEqual([{ 0: {} }, [{}], { 1: 1 }]);
});

describe('the cache', () => {
  /** Each grammar has a cache of its own, so this one starts empty. */
  function createSelector() {
    const grammar = { ...DOTTED };
    return (...paths) => toSelection(paths, grammar);
  }
  const isKept = (...paths) => {
    const select = createSelector();
    return select(...paths) === select(...paths);
  };
  const pairs = (count) => Array.from({ length: count }, (_, id) => `row${id}.name`);

  test('has one entry for paths in a list and for the same paths one by one', () => {
    const select = createSelector();
    const first = select('a', 'b');
    select('a', 'c');
    expect(select(['a', 'b'])).toBe(first);
    expect(select('a', 'b')).toBe(first);
  });

  test('keeps no list with a key list, or with a path of 200 characters', () => {
    const lists = [['k'.repeat(199)], ['k'.repeat(200)], ['a', ['b']]];
    expect(lists.map((list) => isKept(list))).toEqual([true, false, false]);
  });

  test('keeps no list of over 5,000 keys', () => {
    expect([isKept(pairs(2500)), isKept([...pairs(2500), 'more'])]).toEqual([true, false]);
  });

  test('holds 5,000 keys in all, and starts again when full', () => {
    const select = createSelector();
    const first = select('a.b');
    select(pairs(2499));
    expect(select('a.b')).toBe(first);
    select('more');
    expect(select('a.b')).not.toBe(first);
  });
});

testApart('200,000 different lists, cut from large texts, keep under 10 MB', () => {
  const source = `
    import { pick } from 'surepath';
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const before = heap();
    let most = 0;
    for (let id = 1; id <= 200_000; id++) {
      const path = (id + '.a-rather-long-key' + ' '.repeat(id % 10 ? 0 : 100_000)).trim();
      pick({}, 'id', path);
      if (id % 19_999 === 0) most = Math.max(most, heap() - before);
    }
    console.log(most);`;
  expect(runApart(source, '--expose-gc')).toBeLessThan(10e6);
});
