import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { get, set, setIn, trySet, unset, update, updateIn } from 'surepath';
import { deepFreeze, Door, errorOf, whilePolluted } from '../support/helpers.js';

const symbol = Symbol('key');

test.each([
  [{ a: { b: 0 } }, 'a.b', { a: { b: 1 } }],
  [{}, 'seats.507', { seats: { 507: 1 } }],
  [{}, 'rows.0.id', { rows: [{ id: 1 }] }],
  [{}, 'rows[0]', { rows: [1] }],
  [{}, ['rows', 0], { rows: [1] }],
  [{}, ['rows', '0'], { rows: { 0: 1 } }],
  [{}, 'rows["0"]', { rows: { 0: 1 } }],
  [{}, 'a.-1', { a: { '-1': 1 } }],
  [{ a: null }, 'a.b', { a: { b: 1 } }],
  [{ a: undefined }, 'a.b', { a: { b: 1 } }],
  [{ a: { x: 0 } }, 'a[0]', { a: { x: 0, 0: 1 } }],
  [{ a: [0] }, 'a.1', { a: [0, 1] }],
  [{}, 'a\\.b..c', { 'a.b': { '': { c: 1 } } }],
  [{}, [symbol, 'a'], { [symbol]: { a: 1 } }],
  [{ car: { constructor: 'A' } }, 'car.constructor', { car: { constructor: 1 } }],
  [{}, 'valueOf.x', { valueOf: { x: 1 } }],
  [{}, 'constructor.prototype.x', { constructor: { prototype: { x: 1 } } }],
])('case %#: every setter writes', (before, path, after) => {
  const copies = [structuredClone(before), structuredClone(before)];
  deepFreeze(before);
  expect(set(copies[0], path, 1)).toBe(copies[0]);
  expect(update(copies[1], path, () => 1)).toBe(copies[1]);
  for (const result of [...copies, setIn(before, path, 1), updateIn(before, path, () => 1)]) {
    expect(result).toEqual(after);
  }
});

test.each([
  [{ a: 'secret' }, 'a.b', 'leaf', "'a' is a string"],
  [{ a: 0 }, 'a.b.c', 'leaf', "'a' is a number"],
  [{ a: false }, 'a.b', 'leaf', "'a' is a boolean"],
  [{ a: new Map() }, 'a.b', 'leaf', "'a' is a Map"],
  [null, 'a', 'leaf', 'the root is null'],
  [{ posts: [] }, 'posts.3000000000', 'index', "'posts' is an array"],
  [{ posts: [] }, 'posts.1001.id', 'missing', "'1001'"],
  [{ posts: ['secret'] }, 'posts.length', 'index', "'length'"],
  [{ posts: ['secret'] }, 'posts.first', 'index', "'first'"],
  [{ posts: ['secret'] }, 'posts.01', 'index', "'01'"],
  [{ posts: ['secret'] }, 'posts.-2', 'index', "'-2'"],
  [{}, 'a.b[-1]', 'index', "'a.b'"],
  [{}, 'a.b[1001]', 'index', "'a.b'"],
  [{}, ['a', 1.5], 'index', "'1.5'"],
  [{}, '__proto__.x', 'unsafe', 'prototype'],
  [{}, 'a.b.__proto__', 'unsafe', 'prototype'],
  [{}, [], 'unsafe', 'the root'],
])('case %#: every setter refuses, and changes nothing', (before, path, reason, message) => {
  const data = structuredClone(before);
  for (const write of [set, setIn, update, updateIn]) {
    const error = errorOf(() => write(data, path, () => 'secret'));
    expect(error).toMatchObject({ reason, path });
    expect(error.message).toContain(message);
    expect(error.message).not.toContain('secret');
  }
  expect(trySet(data, path, 1)).toBe(false);
  expect(data).toStrictEqual(before);
});

describe('a target that refuses', () => {
  test.each([
    ['frozen', () => Object.freeze({ a: 0 }), 'a'],
    ['frozen, with parents to create', () => Object.freeze({ a: 0 }), 'b.c.d'],
    ['sealed', () => Object.seal({ a: 0 }), 'b'],
    ['a frozen array', () => Object.freeze([0]), '1'],
    [
      'getter-only',
      () => ({
        get a() {
          return 0;
        },
      }),
      'a',
    ],
    ['a proxy', () => new Proxy({ a: 0 }, { set: () => false }), 'a'],
  ])('%s', (_, create, path) => {
    const data = { inner: create() };
    expect(errorOf(() => set(data, `inner.${path}`, 1))).toMatchObject({
      reason: 'readonly',
      reached: ['inner'],
    });
    expect(trySet(data, `inner.${path}`, 1)).toBe(false);
    expect(data).toEqual({ inner: create() });
  });

  test('only the object that changes must be writable', () => {
    expect(set(Object.freeze({ inner: { a: 0 } }), 'inner.a', 1)).toEqual({ inner: { a: 1 } });
  });

  test('throws from the CommonJS build too', () => {
    const commonJs = createRequire(import.meta.url)('../../dist/index.cjs');
    expect(() => commonJs.set(Object.freeze({}), 'a.b', 1)).toThrow(commonJs.PathError);
    expect(() => commonJs.unset(Object.freeze({ a: 1 }), 'a')).toThrow(commonJs.PathError);
  });
});

describe('what is shared through a prototype', () => {
  test('inherited data is not entered, but may be shadowed', () => {
    const defaults = { limits: { cpu: 1 }, name: 'base' };
    const child = Object.create(defaults);
    for (const write of [set, unset]) {
      expect(errorOf(() => write(child, 'limits.cpu', 2)).reason).toBe('unsafe');
    }
    set(child, 'limits', { cpu: 2 });
    expect(unset(child, 'name')).toBe(false);
    expect(defaults).toEqual({ limits: { cpu: 1 }, name: 'base' });
    expect(child.limits.cpu).toBe(2);
  });

  test('functions are not entered', () => {
    expect(errorOf(() => set(new Door(), 'open.x', 1)).reason).toBe('leaf');
    expect(errorOf(() => set({ Door }, 'Door.prototype.x', 1)).reason).toBe('leaf');
    expect(unset(new Door(), 'constructor.prototype.open')).toBe(false);
    expect(new Door().open()).toBe(true);
  });

  test('a prototype that the data holds is not written', () => {
    for (const held of [Object.prototype, Array.prototype, Door.prototype]) {
      expect(errorOf(() => set({ held }, 'held.0', 1)).reason).toBe('unsafe');
      expect(errorOf(() => unset(held, 'constructor')).reason).toBe('unsafe');
    }
  });

  test('a prototype is known by its constructor, enumerable or not', () => {
    function Old() {}
    Old.prototype = { constructor: Old };
    expect(trySet({ held: Old.prototype }, 'held.x', 1)).toBe(false);
    expect(trySet({ held: { constructor: Old } }, 'held.x', 1)).toBe(true);
  });

  test('any other object is written, even if something inherits from it', () => {
    const defaults = {};
    const heir = Object.create(defaults);
    set({ defaults }, 'defaults.cpu', 1);
    expect(heir.cpu).toBe(1);
  });

  test("a key list's members must be primitives", () => {
    expect(errorOf(() => set({}, [['__proto__'], 'x'], 1)).reason).toBe('malformed');
    expect(errorOf(() => set({}, [{ toString: () => '__proto__' }, 'x'], 1)).reason).toBe(
      'malformed',
    );
    expect({}.x).toBeUndefined();
  });
});

describe('real containers', () => {
  test('without a prototype', () => {
    const data = set(Object.create(null), 'a.b', 1);
    expect(Object.getPrototypeOf(data)).toBeNull();
    expect(data.a).toEqual({ b: 1 });
  });

  test('from another realm', () => {
    const data = runInNewContext('({ list: [{}] })');
    set(data, 'list.0.valueOf.x', 1);
    expect(data.list[0].valueOf.x).toBe(1);
    expect(Object.getPrototypeOf(data).valueOf.x).toBeUndefined();
  });

  test('with class accessors', () => {
    const door = new Door();
    set(door, 'width', 90);
    set(door, 'frame.colour', 'blue');
    expect(errorOf(() => set(door, 'width', -1)).cause).toBeInstanceOf(RangeError);
    expect(errorOf(() => set(door, 'frame', {})).reason).toBe('readonly');
    expect([door.width, door.frame.colour, Object.keys(door)]).toEqual([90, 'blue', []]);
  });

  test('proxies see one write, on the parent that changes', () => {
    const writes = [];
    const observe = (target, name) =>
      new Proxy(target, {
        get: (object, key) =>
          typeof object[key] === 'object' ? observe(object[key], key) : object[key],
        set: (object, key, value) =>
          writes.push([name, key, structuredClone(value)]) && Reflect.set(object, key, value),
      });
    const state = observe({ user: { name: 'a' }, list: [] }, 'root');
    set(state, 'user.name', 'b');
    set(state, 'user.address.lines.0', 'c');
    update(state, 'list.0', () => 'd');
    expect(writes).toEqual([
      ['user', 'name', 'b'],
      ['user', 'address', { lines: ['c'] }],
      ['list', '0', 'd'],
    ]);
  });

  test.each([undefined, null])('a setter that stores text, in place of %s', (initial) => {
    let stored = initial;
    const data = {
      get a() {
        return stored;
      },
      set a(value) {
        stored = JSON.stringify(value);
      },
    };
    set(data, 'a.b', 1);
    expect([stored, Object.keys(data)]).toEqual(['{"b":1}', ['a']]);
  });

  test('a proxy that stores text, and cannot delete it', () => {
    const store = new Map();
    const data = new Proxy(
      {},
      {
        get: (_, key) => store.get(key),
        set: (_, key, value) => store.set(key, JSON.stringify(value)),
      },
    );
    set(data, 'a.b', 1);
    expect([...store]).toEqual([['a', '{"b":1}']]);
  });

  test('process.env', () => {
    set(process, 'env.SUREPATH_TEST', 'on');
    expect(get(process.env, 'SUREPATH_TEST')).toBe('on');
    expect(unset(process.env, 'SUREPATH_TEST')).toBe(true);
    // It would store a created parent as '[object Object]'.
    expect(errorOf(() => set(process.env, 'SUREPATH_TEST.inner', 'on')).reason).toBe('readonly');
    expect('SUREPATH_TEST' in process.env).toBe(false);
  });
});

describe('a key that Object.prototype has', () => {
  test('is given to the object where the prototype would block or take it', () => {
    const taken = [];
    for (const descriptor of [{ value: 0 }, { set: (value) => taken.push(value) }]) {
      const data = whilePolluted(Object.prototype, 'colour', descriptor, () =>
        set({}, 'colour', 1),
      );
      expect(Object.getOwnPropertyDescriptor(data, 'colour')).toEqual({
        value: 1,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
    expect(taken).toEqual([]);
  });

  test("still runs a class's setter", () => {
    const taken = [];
    class Recorder {
      set valueOf(value) {
        taken.push(value);
      }
    }
    expect(Object.keys(set(new Recorder(), 'valueOf', 1))).toEqual([]);
    expect(taken).toEqual([1]);
  });
});

test('an own constructor that holds nothing does not make a prototype', () => {
  const data = Object.defineProperty({}, 'constructor', { value: undefined });
  expect(set(data, 'a', 1).a).toBe(1);
});

test('data may have a constructor that points back at it', () => {
  const data = { constructor: {} };
  data.constructor.prototype = data;
  expect(set(data, 'a', 1).a).toBe(1);
});
