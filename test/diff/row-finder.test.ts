import { ObjectId } from 'bson';
import { describe, expect, test } from 'vitest';
import { applyChanges, diff, setIn } from 'surepath';
import { deepFreeze, errorOf } from '../support/helpers.js';

const json = (value) => JSON.parse(JSON.stringify(value));
const done = (row) => ({ ...row, done: true });
const between = (before, after, options) => json(diff({ rows: before }, { rows: after }, options));
const apply = (rows, changes, options) => applyChanges(deepFreeze({ rows }), changes, options).rows;
const reasonOf = (...all) => errorOf(() => apply(...all)).reason;

describe.each([
  ['id', (id) => ({ id })],
  ['a number', (id) => ({ id: id.charCodeAt(0) })],
  ['a bigint', (id) => ({ id: BigInt(id.charCodeAt(0)) })],
  ['an ObjectId', (id) => ({ _id: new ObjectId(id.repeat(24)) })],
  ['_id beside a repeated id', (id) => ({ id: 1, _id: id })],
  ['a named key', (id) => ({ sku: id }), { id: ['code', 'sku'] }],
])('a row with %s', (_, idOf, options) => {
  const [a, b, c, d] = [...'abcd'].map((id) => ({ ...idOf(id), done: false }));
  const tick = between([a, b, c], [a, done(b), c], options);

  test('is followed, also by an undo and a retry', () => {
    expect(tick.map(({ path }) => path)).toEqual(['rows.1.done']);
    expect(apply([b, c], tick, options)).toEqual([done(b), c]);
    expect(apply([d, a, done(b)], tick, { ...options, revert: true })).toEqual([d, a, b]);
    const saved = [d, a, done(b)];
    expect(apply(saved, tick, options)).toBe(saved);
  });

  test('is a conflict if it is gone, or is there twice', () => {
    for (const rows of [[a, c], [], [a, b, b], [b, a, b], { 1: b }, null]) {
      expect(reasonOf(rows, tick, options)).toBe('conflict');
    }
  });
});

test('many changes find their rows when all have moved, and a repeated id is still a conflict', () => {
  const rows = Array.from({ length: 50 }, (_, id) => ({ id, done: false }));
  const changes = between(rows, rows.map(done));
  expect(apply(rows.toReversed(), changes)).toEqual(rows.toReversed().map(done));
  const { cause } = errorOf(() => apply([...rows, rows[40]], changes));
  expect(cause.map(({ path }) => path)).toEqual(['rows.40.done']);
});

test('a named key leaves the usual ones to the other arrays', () => {
  const [x, y] = ['x', 'y'].map((id) => ({ id, done: false }));
  const options = { id: 'sku' };
  const changes = between([{ sku: 1, parts: [x, y] }], [{ sku: 1, parts: [x, done(y)] }], options);
  expect(apply([{ sku: 2 }, { sku: 1, parts: [y] }], changes, options)).toEqual([
    { sku: 2 },
    { sku: 1, parts: [done(y)] },
  ]);
  expect(reasonOf([{ sku: 1, parts: [x, y] }], changes)).toBe('conflict');
});

describe('a row without an id', () => {
  const [a, b, c] = [...'abc'].map((title) => ({ title, done: false }));
  const tick = between([a, b, c], [a, done(b), c]);

  test('is edited only where it was, and its note shows none of its values', () => {
    expect(apply([c, b, a], tick)).toEqual([c, done(b), a]);
    for (const rows of [
      [b, c],
      [b, a, c],
      [a, b, c, c],
      [a, 1, c],
    ]) {
      expect(reasonOf(rows, tick)).toBe('conflict');
    }
    expect(tick[0].rows).toEqual([{ depth: 1, length: 3, digest: expect.any(Number) }]);
  });

  test('that moves makes the array one change, also if only its nested values tell it apart', () => {
    const edges = [a, b, c].map((node) => ({ node }));
    for (const rows of [[a, b, c], edges]) {
      const [first, second, third] = rows;
      for (const after of [
        [second, first, third],
        [second, third, { title: 'new' }],
      ]) {
        expect(between(rows, json(after)).map(({ path }) => path)).toEqual(['rows']);
      }
    }
    expect(between([a, b], [done(a), done(b)])).toHaveLength(2);
  });

  test('is also known by the objects on the way to its change', () => {
    const changes = between([{ node: a }, { node: b }], [{ node: a }, { node: done(b) }]);
    expect(reasonOf([{ node: b }, { node: a }], changes)).toBe('conflict');
    expect(apply([{ node: c }, { node: b }], changes)[1].node.done).toBe(true);
  });

  test('is the same row after JSON, and with its keys in another order', () => {
    const stored = { at: new Date(0), by: new ObjectId(), n: NaN, gone: undefined, ...a };
    const sent = Object.fromEntries(Object.entries(json(stored)).reverse());
    expect(apply([stored], between([sent], [done(sent)]))).toEqual([done(stored)]);
  });

  test('can be undone where `equal` has hidden a difference', () => {
    const equal = (one, other) => String(one).toLowerCase() === String(other).toLowerCase();
    const after = [{ title: 'A', done: true }];
    expect(apply(after, between([a], after, { equal }), { equal, revert: true })).toEqual([a]);
  });

  test('is what a row with a repeated id is', () => {
    const [one, other] = [a, b].map((row) => ({ ...row, id: 1 }));
    const changes = between([one, other], [one, done(other)]);
    expect(apply([one, other], changes)).toEqual([one, done(other)]);
    expect(reasonOf([other, one], changes)).toBe('conflict');
  });
});

test('an element that is no row is known by the length of its array', () => {
  const changes = between([0, 0, 0], [0, 1, 0]);
  expect([apply([5, 0, 5], changes), reasonOf([0, 0], changes)]).toEqual([[5, 1, 5], 'conflict']);
});

test('diff reads nothing but the id of a row that both sides share', () => {
  const read = new Set();
  const shared = new Proxy({ id: 'a', big: {} }, { get: (row, key) => (read.add(key), row[key]) });
  const before = { rows: [shared, { id: 'b', n: 1 }] };
  expect(diff(before, setIn(before, 'rows.1.n', 2))).toHaveLength(1);
  expect([...read]).toEqual(['id']);
});

describe('a forged note', () => {
  const rows = [
    { id: 'a', _id: 'x', pin: '1234', done: false },
    { id: 'b', _id: 'y', pin: '9999', done: false },
  ];
  const forged = (notes, path = 'rows.0.done') => [
    { op: 'replace', path, previous: false, value: true, rows: notes },
  ];

  test('cannot choose the key that is compared, and a right guess reads like a wrong one', () => {
    const guesses = [
      ['pin', '1234'],
      ['pin', '0000'],
      ['_id', 'x'],
      ['id', 'gone'],
    ].map(([key, id]) => errorOf(() => apply(rows, forged([{ depth: 1, key, id }]))).message);
    expect(new Set(guesses).size).toBe(1);
    expect(apply(rows, forged([{ depth: 1, key: 'id', id: 'b' }]))[1].done).toBe(true);
  });

  test('cannot test the fields of rows with ids by a digest', () => {
    const [right] = between([rows[0], rows[0]], [done(rows[0]), rows[0]]);
    expect(right.rows[0]).toHaveProperty('digest');
    expect(reasonOf(rows, [right])).toBe('conflict');
  });

  test('cannot make two changes land in one place', () => {
    const notes = [{ depth: 1, key: 'id', id: 'b' }];
    const changes = [...forged(notes), ...forged(notes, 'rows.1.done')];
    expect(errorOf(() => apply(rows, changes)).message).toContain('overlaps');
  });

  test.each([
    ['a'],
    [{}],
    [[null]],
    [Object.assign([], { length: 4e9 })],
    [[{ depth: 1 }]],
    [[{ depth: 0, key: 'id', id: 'a' }]],
    [[{ depth: 2, key: 'id', id: 'a' }]],
    [[{ depth: '1', key: 'id', id: 'a' }]],
    [[{ depth: 1, key: ['id'], id: 'a' }]],
    [[{ depth: 1, key: 'id', id: { $ne: '' } }]],
    [[{ depth: 1, length: 2 }]],
    [[{ depth: 1, length: -1, digest: 1 }]],
    [[{ depth: 1, length: 2, digest: '1' }]],
    [Array(2).fill({ depth: 1, key: 'id', id: 'a' })],
  ])('of the form %# is malformed', (notes) => {
    expect(reasonOf(rows, forged(notes))).toBe('malformed');
  });

  test('is no note if a database has stored it as null', () => {
    expect(apply(rows, [{ ...forged(null)[0], mergeBy: null }])[0].done).toBe(true);
  });
});

test.each([1, [1], null])('the option id is not %j', (id) => {
  expect(errorOf(() => diff({}, {}, { id })).message).toContain('The option id');
});

test('many long keys of one length meet the limit', () => {
  const changes = (count) =>
    Array.from({ length: count }, (_, index) => ({
      op: 'add',
      path: String(index).padStart(17_000, 'k'),
      value: 1,
    }));
  expect(Object.keys(applyChanges({}, changes(256)))).toHaveLength(256);
  expect(errorOf(() => applyChanges({}, changes(257))).reason).toBe('limit');
});

test.each([
  ['a boolean', true],
  ['a very long string', 'a'.repeat(20_000)],
])('%s is no id', (_, id) => {
  const [{ rows }] = between([{ id, done: false }], [{ id, done: true }]);
  expect(rows).toEqual([{ depth: 1, length: 1, digest: expect.any(Number) }]);
});

test('a row that has become a primitive is a conflict', () => {
  const tick = between([{ done: false }], [{ done: true }]);
  expect([reasonOf([null], tick), reasonOf([1], tick)]).toEqual(['conflict', 'conflict']);
});

test('a lost row is named as such, also where its id is repeated', () => {
  const [a, b] = [...'ab'].map((id) => ({ id, done: false }));
  for (const rows of [[b], [a, a]]) {
    expect(() => apply(rows, between([a], [done(a)]))).toThrow('no longer has the row');
  }
});

test('the elements of a sparse array change in the order of their indices', () => {
  const sparse = (value) => Object.assign([], { 2: value, 10: value });
  expect(between(sparse(1), sparse(2)).map(({ path }) => path)).toEqual(['rows.2', 'rows.10']);
});
