import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { accessor, get, has, locate } from 'surepath';
import { createInfo, Door, nested, webhooks, whilePolluted } from '../support/helpers.js';

const symbol = Symbol('key');
const ABSENT = Symbol('absent');

// `get`, `has` and `locate` share one rule for a step, so they share one table.
test.each([
  [createInfo(), 'Gen.name', 'Genesis'],
  [createInfo(), ['Gen', 'chapters'], 50],
  [createInfo(), 'Gen.nmae', ABSENT],
  [createInfo(), 'gen.name', ABSENT],
  [createInfo(), 'Gen.name.extra', ABSENT],
  [createInfo(), 'Gen.name.2', ABSENT],
  [createInfo(), 'Gen.name.length', ABSENT],
  [{ a: { on: false } }, 'a.on', false],
  [{ a: { none: null } }, 'a.none', null],
  [{ a: undefined }, 'a', undefined],
  [{ hotel: null }, 'hotel.floor', ABSENT],
  [null, 'a', ABSENT],
  [undefined, 'a', ABSENT],
  [7, [], 7],
  [{ '': { '': 1 } }, '.', 1],
  [{ 'a.b': 1 }, 'a.b', ABSENT],
  [{ 'a.b': 1, a: { b: 2 } }, 'a\\.b', 1],
  [{ '007': 'bond', 7: 'seven' }, '[007]', 'bond'],
  [{ codes: { 404: 'gone' } }, 'codes.404', 'gone'],
  [{ [symbol]: { pin: 1 } }, [symbol, 'pin'], 1],
  [{ '*': 1, b: 2 }, '*', 1],
  [{ '-1': 'key' }, '[-1]', 'key'],
  [['a', 'b'], '1', 'b'],
  [['a', 'b'], '["1"]', 'b'],
  [['a', 'b'], '-1', 'b'],
  [['a', 'b'], [-2], 'a'],
  [['a', 'b'], '-3', ABSENT],
  [['a', 'b'], '2', ABSENT],
  [['a', 'b'], 'length', 2],
  [new Array(2), '0', ABSENT],
  [[undefined], '0', undefined],
  ...['1e0', '0x1', '01', ' 1', '+1', '-0', '', 'map', 'extra'].map((key) => [
    Object.assign(['a', 'b'], { extra: 1 }),
    [key],
    ABSENT,
  ]),
  [['a', 'b'], [0.5], ABSENT],
  [['a', 'b'], [symbol], ABSENT],
  ...['toString', 'constructor', '__proto__', 'hasOwnProperty'].map((key) => [{}, key, ABSENT]),
  [{ constructor: { prototype: 1 } }, 'constructor.prototype', 1],
  [JSON.parse('{"__proto__":{"a":1}}'), '__proto__.a', 1],
  [Object.assign(Object.create(null), { toString: 1 }), 'toString', 1],
  [Object.create({ inherited: 1 }), 'inherited', 1],
  [new Door(), 'frame.colour', 'red'],
  [new Door(), 'constructor', ABSENT],
  [new Proxy({}, { get: (_, key) => (key === 'virtual' ? 1 : undefined) }), 'virtual', 1],
  [runInNewContext('({ list: [{ a: 1 }] })'), 'list.-1.a', 1],
  [runInNewContext('({})'), 'toString', ABSENT],
  [nested(1000), Array(1000).fill('n').join('.'), 1],
])('case %#: reads', (data, path, expected) => {
  const exists = expected !== ABSENT;
  expect(get(data, path)).toBe(exists ? expected : undefined);
  expect(accessor()(path).get(data)).toBe(exists ? expected : undefined);
  expect(has(data, path)).toBe(exists);
  expect(locate(data, path).found).toBe(exists);
});

describe.each([
  ['this realm', (code) => (0, eval)(code)],
  ['another realm', runInNewContext],
])('in %s', (_, evaluate) => {
  test.each([
    '(() => {})',
    'new Date()',
    '/a/',
    'new Map()',
    'new Set()',
    'new WeakMap()',
    'new WeakSet()',
    'Promise.resolve()',
    'new ArrayBuffer(1)',
    'new SharedArrayBuffer(1)',
    'new Uint8Array(1)',
    'new DataView(new ArrayBuffer(1))',
    'new (class extends Map {})()',
    'Object.assign(new Date(), { constructor: Object })',
  ])('%s is a leaf', (code) => {
    const leaf = Object.assign(evaluate(code), { own: 1 });
    expect(get({ leaf }, 'leaf')).toBe(leaf);
    expect(get({ leaf }, 'leaf.own')).toBeUndefined();
    expect(accessor()('leaf.own').get({ leaf })).toBeUndefined();
  });
});

test.each(['DOMStringMap', 'FieldArray', 'Uint8Array', 'Map', 'Date', 'Promise'])(
  'a class with the tag %s is a container',
  (tag) => {
    class Settings {
      theme = 'dark';
      [Symbol.toStringTag] = tag;
    }
    expect(get(new Settings(), 'theme')).toBe('dark');
  },
);

test("a class with a built-in's method is a container, and a built-in with its own tag a leaf", () => {
  const tagged = (Base) =>
    new (class extends Base {
      theme = 'dark';
      [Symbol.toStringTag] = 'FieldArray';
      has() {}
    })();
  expect([Object, Map, Date].map((Base) => get(tagged(Base), 'theme'))).toEqual([
    'dark',
    undefined,
    undefined,
  ]);
});

test('does not see what was added to Object.prototype', () => {
  const madeBefore = accessor()('isAdmin');
  Object.prototype.isAdmin = true;
  try {
    expect(madeBefore.get({})).toBeUndefined();
    expect(get({}, 'isAdmin')).toBeUndefined();
    expect(get({ isAdmin: true }, 'isAdmin')).toBe(true);
  } finally {
    delete Object.prototype.isAdmin;
  }
});

test('the fallback replaces undefined only', () => {
  const levels = { bass: null, zero: 0, unset: undefined };
  expect(['bass', 'zero', 'unset', 'top'].map((path) => get(levels, path, 5))).toEqual([
    null,
    0,
    5,
    5,
  ]);
  expect(get(JSON.parse('{"actor":"x"}'), 'actor.username', '')).toBe('');
});

test("a getter's own error is not hidden", () => {
  const data = {
    get broken() {
      throw new RangeError('in the getter');
    },
  };
  expect(() => get(data, 'broken')).toThrow(RangeError);
  expect(has(data, 'broken')).toBe(true);
});

test('agrees with ?. on real payloads', () => {
  const { examples } = webhooks().find(({ name }) => name === 'pull_request');
  expect(examples.length).toBeGreaterThan(10);
  for (const event of examples) {
    expect(get(event, 'pull_request.user.login')).toBe(event.pull_request.user.login);
    expect(get(event, 'pull_request.labels.0.name')).toBe(event.pull_request.labels[0]?.name);
    expect(get(event, 'pull_request.milestone.creator.id')).toBe(
      event.pull_request.milestone?.creator?.id,
    );
  }
});

test('an index that other code has put on Array.prototype does not fill a hole', () => {
  const read = () => [get([], '0'), get(['own'], '0')];
  const found = whilePolluted(Array.prototype, 0, { value: 'shared', writable: true }, read);
  expect(found).toEqual([undefined, 'own']);
});

test("an array's proxy may serve an element without owning up to it", () => {
  const lazy = new Proxy([], { get: (list, key) => (key === '3' ? 'late' : list[key]) });
  expect([has(lazy, '3'), has(lazy, '4')]).toEqual([true, false]);
});
