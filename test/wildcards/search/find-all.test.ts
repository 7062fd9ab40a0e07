import { expect, test } from 'vitest';
import { findAll, get, getAll } from 'surepath';
import { createInfo, Door, errorOf, nested } from '../../support/helpers.js';

const shared = { x: 1 };

test.each([
  [createInfo(), '**.after', ['Gen.after']],
  [createInfo(), '*.name', ['Gen.name', 'Exod.name']],
  [createInfo(), ['*', 'name'], ['Gen.name', 'Exod.name']],
  [createInfo(), 'Gen.name', ['Gen.name']],
  [createInfo(), 'Gen.name.*', []],
  [{ a: [{ b: 1 }, {}, { b: null }] }, 'a[*].b', ['a.0.b', 'a.2.b']],
  [{ a: { b: 1 } }, '**', ['a', 'a.b']],
  [{ a: { b: 1 } }, 'a.**', ['a', 'a.b']],
  [{ a: { a: { a: 1 } } }, '**.a.**.**', ['a', 'a.a', 'a.a.a']],
  [{ a: [1, 2], b: [3] }, '**.-1', ['a.1', 'b.0']],
  [{ a: [1, 2] }, '*.length', ['a.length']],
  [{ a: { 1: 'x' } }, '**[1].**', ['a.1']],
  [{ a: undefined, b: 1 }, '*', ['b']],
  [{ '*': 1, b: 2 }, '\\*', ['\\*']],
  [{ '**': 1, b: 2 }, '["**"]', ['\\**']],
  [{ 'a.b': { 0: 1 } }, '*.*', ['a\\.b.\\0']],
  [{ a: shared, b: shared }, '**.x', ['a.x', 'b.x']],
  [{ door: new Door() }, '**.width', ['door.width']],
  [{ at: new Date(), a: {} }, '**.toString', []],
])('case %#: matches once each, in order', (data, pattern, paths) => {
  const found = findAll(data, pattern);
  expect(found).toEqual(paths.map((path) => ({ path, value: get(data, path) })));
  expect(getAll(data, pattern)).toEqual(found.map(({ value }) => value));
});

test('does not go round a cycle, unless the pattern spells it', () => {
  const loop = { x: 1 };
  loop.self = loop;
  expect(findAll(loop, '**.x')).toEqual([{ path: 'x', value: 1 }]);
  expect(getAll(loop, 'self.*.self.x')).toEqual([1]);
});

/** Counts how often nodes are listed: a measure of work that does not depend on the clock. */
function counting() {
  const counter = {
    listings: 0,
    node: (target) =>
      new Proxy(target, { ownKeys: (object) => (counter.listings++, Reflect.ownKeys(object)) }),
  };
  return counter;
}

test('lists each node of a tree once, however many ** there are', () => {
  const counter = counting();
  const chain = Array.from({ length: 200 }).reduce((child) => counter.node({ n: child }), 1);
  expect(getAll(chain, '**.**.**.n.**.n.**')).toHaveLength(199);
  expect(counter.listings).toBe(200);
});

test('lists each node of a dense cyclic graph once', () => {
  const counter = counting();
  const nodes = Array.from({ length: 30 }, (_, id) => counter.node({ id }));
  for (const node of nodes) Object.assign(node, nodes);
  expect(getAll(nodes[0], '**.id')).toHaveLength(30);
  expect(counter.listings).toBe(30);
});

test('does not search a shared branch again for what it lacks', () => {
  const counter = counting();
  const diamonds = Array.from({ length: 60 }).reduce(
    (child) => counter.node({ left: child, right: child }),
    1,
  );
  expect(getAll(diamonds, '**.id')).toEqual([]);
  expect(counter.listings).toBe(60);
});

test('stops at 1,000 levels', () => {
  expect(getAll(nested(1000), '**')).toHaveLength(1000);
  expect(errorOf(() => getAll(nested(100_000), '**.x')).reason).toBe('limit');
});

test('a symbol can be matched, but not spelt', () => {
  const symbol = Symbol();
  expect(getAll([{ [symbol]: 1 }], ['*', symbol])).toEqual([1]);
  expect(errorOf(() => findAll([{ [symbol]: 1 }], ['*', symbol])).reason).toBe('usage');
});
