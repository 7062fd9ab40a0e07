import { expect, test } from 'vitest';
import { omit, pick, withSeparator } from 'surepath';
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
