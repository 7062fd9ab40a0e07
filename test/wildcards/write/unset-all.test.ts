import { describe, expect, test } from 'vitest';
import { unsetAll } from 'surepath';
import { Door, errorOf } from '../../support/helpers.js';

describe('unsetAll', () => {
  const list = [1, 2, 3];

  test.each([
    [{ l: [...'abcdefghijkl'] }, 'l.*', 12, { l: [] }],
    [{ l: [[1, 2], [3]] }, 'l.*.0', 2, { l: [[2], []] }],
    [{ l: [{ a: 1, b: 2 }, {}] }, 'l.*.a', 1, { l: [{ b: 2 }, {}] }],
    [{ a: [[1], { b: 2 }] }, '**', 5, {}],
    [{ a: list, b: { c: list } }, '**.0', 1, { a: [2, 3], b: { c: [2, 3] } }],
    [{ a: 1 }, 'b.*', 0, { a: 1 }],
  ])('case %#: removes each match once', (data, pattern, count, after) => {
    expect(unsetAll(data, pattern)).toBe(count);
    expect(data).toStrictEqual(after);
  });

  test('does not count what is only inherited', () => {
    expect(unsetAll([new Door()], '*.width')).toBe(0);
  });

  test('removes nothing, and keeps the order of keys, if one key is fixed', () => {
    const data = [{ a: 1, b: 2 }, Object.seal({ a: 1 })];
    expect(errorOf(() => unsetAll(data, '*.a')).reason).toBe('readonly');
    expect(JSON.stringify(data)).toBe('[{"a":1,"b":2},{"a":1}]');
  });

  test.each([
    ['an array that is not extensible', () => Object.preventExtensions([1])],
    ['a proxy that refuses', () => new Proxy({ b: 1 }, { deleteProperty: () => false })],
  ])('keeps a key that could not be put back, beside %s', (_, create) => {
    const data = { x: Object.preventExtensions({ a: 1 }), other: create() };
    expect(errorOf(() => unsetAll(data, '*.*')).reason).toBe('readonly');
    expect(data.x).toEqual({ a: 1 });
  });

  test('puts an element back between the others', () => {
    const data = [[1, 2, 3], new Proxy({ 0: 'b' }, { deleteProperty: () => false })];
    expect(errorOf(() => unsetAll(data, '*.0')).reason).toBe('readonly');
    expect(data[0]).toEqual([1, 2, 3]);
  });

  test('puts back what it removed if a proxy refuses', () => {
    const create = () => [
      [1, 2],
      { 0: 'a' },
      new Proxy({ 0: 'b' }, { deleteProperty: () => false }),
    ];
    const data = create();
    expect(errorOf(() => unsetAll(data, '*.*')).reason).toBe('readonly');
    expect(data).toEqual(create());
  });
});
