import { describe, expect, test, vi } from 'vitest';
import { set, unset, update, updateIn } from 'surepath';
import { errorOf } from '../support/helpers.js';

describe.each([update, updateIn])('%o', (change) => {
  test('passes what get would give, and walks once', () => {
    const inner = vi.fn(() => ({ list: [1, 2] }));
    const data = Object.defineProperty({}, 'inner', { get: inner });
    const seen = [];
    for (const path of ['inner.list.1', 'inner.no.such', 'inner.toString']) {
      change(data, path, (value) => (seen.push(value), 0));
    }
    expect(seen).toEqual([2, undefined, undefined]);
    expect(inner).toHaveBeenCalledTimes(3);
  });

  test.each([
    [
      'creates a parent',
      {},
      'memo.outer',
      (s) => set(s, 'memo.inner', 1),
      { memo: { inner: 1, outer: 2 } },
    ],
    [
      'replaces a parent',
      { a: { b: {} } },
      'a.b.c',
      (s) => set(s, 'a', { x: 1 }),
      { a: { x: 1, b: { c: 2 } } },
    ],
    ['removes a parent', { a: { b: 0 } }, 'a.b', (s) => unset(s, 'a'), { a: { b: 2 } }],
    [
      'moves an element',
      { a: [{ m: 1 }] },
      'a.0.n',
      (s) => s.a.unshift({}),
      { a: [{ n: 2 }, { m: 1 }] },
    ],
  ])('loses nothing if the callback %s', (_, before, path, meddle, after) => {
    const data = structuredClone(before);
    expect(change(data, path, () => (meddle(data), 2))).toEqual(after);
  });

  test('follows a parent that the callback replaces through a setter', () => {
    let memo = {};
    const data = Object.defineProperty({}, 'memo', {
      get: () => memo,
      set: (next) => (memo = next),
    });
    const result = change(data, 'memo.outer', () => (set(data, 'memo', { inner: 1 }), 2));
    expect(result.memo).toEqual({ inner: 1, outer: 2 });
  });

  test('writes nothing if the callback throws', () => {
    const data = { a: {} };
    const cause = new Error('secret');
    const error = errorOf(() =>
      change(data, 'a.b.c', () => {
        throw cause;
      }),
    );
    expect(error).toMatchObject({ reason: 'callback', path: 'a.b.c', cause });
    expect(error.message).not.toContain('secret');
    expect(data).toEqual({ a: {} });
  });
});

test('a parent behind a getter and a setter is read again only to see that it is still there', () => {
  let reads = 0;
  let inner = { count: 1 };
  const data = {
    outer: {
      get inner() {
        reads++;
        return inner;
      },
      set inner(value) {
        inner = value;
      },
    },
  };
  update(data, 'outer.inner.count', (count) => count + 1);
  expect([inner.count, reads]).toEqual([2, 2]);
});
