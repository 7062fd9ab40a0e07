import { describe, expect, test } from 'vitest';
import { omit } from 'surepath';
import { deepFreeze, Door, errorOf, nested } from '../../support/helpers.js';

const symbol = Symbol('key');

describe('omit', () => {
  test.each([
    [{ a: { b: 1, c: 2 }, d: 3 }, ['a.b', ['d']], { a: { c: 2 } }],
    [{ a: { b: 1 }, c: 1 }, ['a.b', 'a', 'a.b'], { c: 1 }],
    [{ a: undefined, b: null }, ['a', 'b.x', 'c.x'], { b: null }],
    [{ l: [{ a: 1, b: 2 }, {}, null] }, ['l.*.a'], { l: [{ b: 2 }, {}, null] }],
    [{ l: [1, undefined, 3] }, ['l.*'], { l: [] }],
    [
      { l: [...'abcdefghijk', { x: 1 }] },
      ['l.2', 'l.10', 'l.0', 'l[0]', 'l.11.x'],
      { l: [...'bdefghij', {}] },
    ],
    [{ key: 1, a: [{ key: { key: 2 }, b: 3 }] }, ['**.key'], { a: [{ b: 3 }] }],
    [{ length: 1, l: [{ length: 2 }] }, ['**.length'], { l: [{}] }],
    [{ [symbol]: 1, 404: 2 }, [[symbol], [404]], {}],
    [{ l: [{ a: 1 }] }, ['l.b'], { l: [{ a: 1 }] }],
    [5, ['a'], 5],
  ])('case %#', (data, paths, rest) => {
    expect(omit(deepFreeze(data), paths)).toStrictEqual(rest);
  });

  test('is a copy, which shares untouched branches', () => {
    const data = { a: { b: 1 }, door: new Door() };
    const copy = omit(data, ['a.x']);
    expect([copy === data, copy.a === data.a, copy.door === data.door]).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('leaves no way to an omitted getter or inherited key', () => {
    const door = Object.assign(new Door(), { label: 'front' });
    const heir = Object.create({ secret: 1 });
    expect(omit({ door, heir }, ['door.width', 'heir.secret'])).toStrictEqual({
      door: { label: 'front' },
      heir: {},
    });
    const copy = omit(door, ['frame.colour']);
    expect([JSON.stringify(copy), copy.frame]).toStrictEqual(['{"label":"front"}', {}]);
    expect(door.frame.colour).toBe('red');
  });

  test('reaches an object under each path to it', () => {
    const shared = { secret: 1 };
    expect(omit({ a: shared, b: shared }, ['**.secret'])).toEqual({ a: {}, b: {} });
  });

  test("refuses an array's length, and nesting over the limit", () => {
    expect(errorOf(() => omit({ l: [] }, ['l.length']))).toMatchObject({
      reason: 'index',
      reached: ['l'],
    });
    expect(errorOf(() => omit(nested(1001), ['**.x'])).reason).toBe('limit');
  });
});

test("an array's length is refused by the pattern that names it, and passed over by **", () => {
  const data = { a: [1], b: { length: 1, c: 2 } };
  expect(errorOf(() => omit(data, '**.c', 'a.length')).path).toBe('a.length');
  expect(omit(data, 'a.length.x', 'a.5', '**.length')).toEqual({ a: [1], b: { c: 2 } });
});

test('a hole stays a hole when another element is removed', () => {
  const list = Object.assign(new Array(3), { 0: 'a', 2: 'c' });
  expect(Object.keys(omit({ list }, 'list.0').list)).toEqual(['1']);
});

test('an empty spread omits nothing', () => {
  expect(omit({ id: 1 }, ...[])).toEqual({ id: 1 });
});

test("an object's key length is a key like any other", () => {
  expect(omit({ box: { length: 1, width: 2 } }, 'box.length')).toEqual({ box: { width: 2 } });
});
