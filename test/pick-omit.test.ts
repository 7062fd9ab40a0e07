import { describe, expect, test } from 'vitest';
import { omit, pick, withSeparator } from 'surepath';
import { deepFreeze, Door, errorOf, nested } from './support/helpers.js';

const symbol = Symbol('key');

describe('pick', () => {
  test.each([
    [{ a: { b: 1, c: 2 }, d: 3 }, ['a.b', ['d']], { a: { b: 1 }, d: 3 }],
    [{ a: { b: 1, c: 2 } }, ['a.b', 'a'], { a: { b: 1, c: 2 } }],
    [{ a: { b: 1 }, b: { a: 1 } }, ['a.x', 'b.b'], { a: {}, b: {} }],
    [{ a: null, b: undefined }, ['a.x', 'b.x', 'c.x'], { a: null, b: undefined }],
    [{ a: undefined }, ['a'], { a: undefined }],
    [{ a: 'secret', on: new Date() }, ['a.b', 'on.b'], {}],
    [{ l: [{ a: 1, b: 2 }, { b: 3 }, null, 'secret'] }, ['l.*.a'], { l: [{ a: 1 }, {}, null, {}] }],
    [{ l: [{ a: 1, b: 2, c: 3 }] }, ['l[*].a', 'l.*.b'], { l: [{ a: 1, b: 2 }] }],
    [{ l: [1] }, ['l.name'], { l: [] }],
    [
      { x: { a: 1, b: 2 }, y: { a: 3, b: 4 }, n: 5 },
      ['*.a', 'y.b'],
      { x: { a: 1 }, y: { a: 3, b: 4 } },
    ],
    [[{ a: 1, b: 2 }], ['*.a'], [{ a: 1 }]],
    [
      { '*': 1, b: 2, 404: 3, length: 4, [symbol]: 5 },
      ['\\*', '[404]', 'length', [symbol]],
      { '*': 1, 404: 3, length: 4, [symbol]: 5 },
    ],
    [new Door(), ['width', 'frame.colour', 'toString'], { width: 80, frame: { colour: 'red' } }],
    [{ a: 1 }, [], {}],
    [null, ['a'], null],
  ])('case %#', (data, paths, picked) => {
    expect(pick(deepFreeze(data), paths)).toStrictEqual(picked);
  });

  test('shares what it picks whole', () => {
    const data = { a: { b: [] } };
    expect(pick(data, ['a.b']).a.b).toBe(data.a.b);
  });

  test.each([
    [{ a: { l: [1] } }, ['a.l.0'], "'a.l' is an array, of which pick takes only *", 'index'],
    [{ l: [1] }, ['l.*', 'l.length'], 'pick takes only *', 'index'],
    [{}, ['**.a'], 'pick takes no **', 'malformed'],
    [5, ['a'], 'the root is a number, which has no paths to pick', 'leaf'],
  ])('refusal %#', (data, paths, message, reason) => {
    expect(errorOf(() => pick(data, paths))).toMatchObject({
      reason,
      message: expect.stringContaining(message),
    });
  });
});

describe('omit', () => {
  test.each([
    [{ a: { b: 1, c: 2 }, d: 3 }, ['a.b', ['d']], { a: { c: 2 } }],
    [{ a: { b: 1 }, c: 1 }, ['a.b', 'a', 'a.b'], { c: 1 }],
    [{ a: undefined, b: null }, ['a', 'b.x', 'c.x'], { b: null }],
    [{ l: [{ a: 1, b: 2 }, {}, null] }, ['l.*.a'], { l: [{ b: 2 }, {}, null] }],
    [{ l: [1, undefined, 3] }, ['l.*'], { l: [] }],
    [
      { l: [...'abcdefghijk', { x: 1 }] },
      ['l.2', 'l.10', 'l.0', 'l.-12', 'l.-1.x'],
      { l: [...'bdefghij', {}] },
    ],
    [{ key: 1, a: [{ key: { key: 2 }, b: 3 }] }, ['**.key'], { a: [{ b: 3 }] }],
    [{ length: 1, l: [{ length: 2 }] }, ['**.length'], { l: [{}] }],
    [{ [symbol]: 1, 404: 2 }, [[symbol], [404]], {}],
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
    expect(omit(door, ['frame.colour'])).toStrictEqual({ label: 'front', frame: {} });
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

describe.each(['pick', 'omit'])('%s', (name) => {
  const select = { pick, omit }[name];

  test.each([
    ['a', 'Expected an array of paths, got a string'],
    [['a['], 'malformed'],
    [['a.__proto__'], "'__proto__' is never written"],
    [[[]], 'The root is never a match'],
  ])('refuses the paths %j', (paths, message) => {
    expect(errorOf(() => select({}, paths)).message).toContain(message);
  });

  test('takes another separator', () => {
    expect(withSeparator('/')[name]({ 'a.b': { c: 1, d: 2 } }, ['a.b/c'])).toEqual({
      'a.b': name === 'pick' ? { c: 1 } : { d: 2 },
    });
  });

  test('keeps an own __proto__ a key', () => {
    const result = select(JSON.parse('{"__proto__":{"a":1,"b":2}}'), ['*.a']);
    expect([Object.keys(result), result.a, result.b]).toEqual([
      ['__proto__'],
      undefined,
      undefined,
    ]);
  });
});
