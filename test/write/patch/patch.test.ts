import { describe, expect, test, vi } from 'vitest';
import { patch, patchIn, withSeparator } from 'surepath';
import { deepFreeze, Door, errorOf } from '../../support/helpers.js';

const symbol = Symbol('key');

test.each([
  [
    { db: { port: 0 } },
    { 'db.port': 1, 'users.ann.age': 3 },
    { db: { port: 1 }, users: { ann: { age: 3 } } },
  ],
  [{}, { 'a.b': 1, 'a.c': 2, ab: 3 }, { a: { b: 1, c: 2 }, ab: 3 }],
  [{ a: [] }, { 'a.0': 1, 'a.1': 2, 'b[0]': 3, 'b[1]': 4 }, { a: [1, 2], b: [3, 4] }],
  [{ a: 1 }, { a: undefined, [symbol]: 2, '*': 3 }, { a: undefined, [symbol]: 2, '*': 3 }],
  [{ a: 1 }, {}, { a: 1 }],
])('case %#: writes each key in turn', (before, changes, after) => {
  const data = structuredClone(before);
  expect(patch(data, changes)).toBe(data);
  expect(data).toStrictEqual(after);
  expect(patchIn(deepFreeze(before), changes)).toStrictEqual(after);
});

test.each([
  [{ a: {}, 'a.b': 1 }, 'conflict'],
  [{ 'a.b': 1, a: {} }, 'conflict'],
  [{ 'list.0': 1, 'list["0"]': 2 }, 'conflict'],
  [{ 'by[1]': 1, 'by.1': 2 }, 'conflict'],
  [{ 'list.-1': {} }, 'index'],
  [{ 'list.1.x': 2 }, 'missing'],
  [{ 'text.x': 1 }, 'leaf'],
  [{ 'list.length': 1 }, 'index'],
  [{ 'list.1': 1, 'list.5000': 1 }, 'index'],
  [{ '__proto__.x': 1 }, 'unsafe'],
  [{ 'more.__proto__.x': 1 }, 'unsafe'],
  [JSON.parse('{"__proto__":{"x":1}}'), 'unsafe'],
  [{ 'a[': 1 }, 'malformed'],
  [{ ['.'.repeat(1000)]: 1 }, 'limit'],
])('case %#: refuses, and changes nothing', (changes, reason) => {
  const create = () => ({ n: 0, list: [{}], text: 'secret', none: null });
  for (const write of [patch, patchIn]) {
    const data = create();
    const error = errorOf(() => write(data, { n: 1, 'made.x': 1, 'none.x': 1, ...changes }));
    expect(error.reason).toBe(reason);
    expect(data).toStrictEqual(create());
  }
});

test('a conflict names the key', () => {
  expect(errorOf(() => patch({}, { a: {}, 'a.b': 1 })).message).toBe(
    "Path 'a.b' failed: 'a.b' overlaps another key of the patch",
  );
});

test.each([[null], ['a'], [[1]], [new Map([['a', 1]])]])('refuses the changes %o', (changes) => {
  for (const write of [patch, patchIn]) {
    expect(errorOf(() => write({}, changes)).message).toContain(
      'Expected a record of changes, got',
    );
  }
});

describe('in place', () => {
  test.each([
    ['frozen', Object.freeze({ a: 0 }), 'a', 'readonly'],
    ['sealed', Object.seal({}), 'a', 'readonly'],
    ['getter-only', new Door(), 'frame', 'readonly'],
    ['an index before the start', [], '-1', 'index'],
    ['an index too far out', [], '5000', 'index'],
    ['a leaf', 5, 'a', 'leaf'],
    ['an array', [], 'name', 'index'],
    ['a prototype', {}, 'a.__proto__', 'unsafe'],
  ])('no setter runs if a later target is %s', (_, inner, key, reason) => {
    const setter = vi.fn();
    const data = Object.defineProperty({ inner }, 'watched', { set: setter });
    expect(errorOf(() => patch(data, { watched: 1, [`inner.${key}`]: 1 })).reason).toBe(reason);
    expect(setter).not.toHaveBeenCalled();
  });

  test.each([
    [{ 'tags.0': 'a', 'tags.2': 'b' }, 'index'],
    [{ 'made.0': 'a', 'made.name': 'b' }, 'index'],
    [{ 'one.1': {}, 'one.2.x': 'b' }, 'missing'],
  ])('no setter runs if %j fails only after its own first write', (changes, reason) => {
    const setter = vi.fn();
    const data = Object.defineProperty({ tags: [], one: [{}] }, 'password', { set: setter });
    expect(errorOf(() => patch(data, { password: 'new', ...changes })).reason).toBe(reason);
    expect([setter.mock.calls, data]).toEqual([[], { tags: [], one: [{}] }]);
  });

  test('a setter that throws takes every earlier write back', () => {
    const store = new Map([['kept', 1]]);
    const virtual = new Proxy(
      {},
      { get: (_, key) => store.get(key), set: (_, key, value) => store.set(key, value) },
    );
    const data = {
      door: new Door(),
      last: new Door(),
      heir: Object.create({ name: 'base' }),
      list: [],
      virtual,
    };
    const changes = {
      'door.width': 1,
      'heir.name': 'own',
      'list.2': 1,
      'list.3': 1,
      'virtual.kept': 2,
      'last.width': -1,
    };
    expect(errorOf(() => patch(data, changes, { create: true })).cause).toBeInstanceOf(RangeError);
    expect([data.door.width, Object.keys(data.heir), data.list.length, virtual.kept]).toEqual([
      80,
      [],
      0,
      1,
    ]);
  });

  test('a setter that refuses its old value does not stop the rest', () => {
    const door = new Door();
    const once = {
      set value(next) {
        if (next === undefined) throw new Error('never again');
        this.stored = next;
      },
      get value() {
        return this.stored;
      },
    };
    const data = { n: 0, once, door };
    expect(errorOf(() => patch(data, { n: 1, 'once.value': 1, 'door.width': -1 })).path).toBe(
      'door.width',
    );
    expect(data.n).toBe(0);
  });

  test('a sealed object takes its own keys, and a class its setters', () => {
    const data = patch(
      { door: Object.freeze(new Door()), box: Object.seal({ a: 0 }) },
      { 'door.width': 1, 'box.a': 1 },
    );
    expect([data.door.width, data.box.a]).toEqual([1, 1]);
  });
});

test.each(['patch', 'patchIn'])('withSeparator has %s', (name) => {
  expect(withSeparator('/')[name]({}, { 'a.b/c': 1 })).toEqual({ 'a.b': { c: 1 } });
});

test('taking a write back leaves the order of keys as it was', () => {
  const data = {
    a: 1,
    b: 2,
    set c(value) {
      throw new RangeError(value);
    },
  };
  expect(errorOf(() => patch(data, { a: 5, c: 'no' })).reason).toBe('readonly');
  expect(Reflect.ownKeys(data)).toEqual(['a', 'b', 'c']);
  expect(data.a).toBe(1);
});
