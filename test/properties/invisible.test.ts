// A result depends on the arguments alone, and the data sees only the keys that the path names.
import { createRequire } from 'node:module';
import { readonly } from '@vue/reactivity';
import { autorun, observable, runInAction } from 'mobx';
import { describe, expect, test, vi } from 'vitest';
import * as surepath from 'surepath';
import { errorOf, runApart, testApart, whilePolluted } from '../support/helpers.js';

const { get, getAll, has, PathError, paths, set, setIn, trySet, unflatten, update } = surepath;

test('no call draws a random number or reads the clock', () => {
  const spies = [vi.spyOn(Math, 'random'), vi.spyOn(Date, 'now'), vi.spyOn(performance, 'now')];
  for (let id = 0; id < 500; id++) get(set({}, `users.${id}`, 1), `name${id}`);
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0]);
});

describe.each([
  ['plain objects', (fields) => fields],
  [
    'class instances',
    (fields) =>
      Object.assign(
        new (class Row {
          save() {}
        })(),
        fields,
      ),
  ],
  ['objects with a key called constructor', (fields) => ({ ...fields, constructor: { x: 1 } })],
])('a proxy over %s', (_, create) => {
  function watched() {
    const reads = new Set();
    const watch = (target) =>
      new Proxy(target, {
        get(object, key) {
          reads.add(key);
          return typeof object[key] === 'object' ? watch(object[key]) : object[key];
        },
      });
    return [watch(create({ a: create({ list: [create({ b: 1 })] }) })), reads];
  }

  test.each(['get', 'getOrThrow', 'has', 'locate', 'set', 'trySet', 'update', 'unset', 'getAll'])(
    "sees %s read only the path's keys",
    (name) => {
      const [object, reads] = watched();
      surepath[name](object, 'a.list.0.b', name === 'getAll' ? {} : () => 2);
      reads.delete('b');
      expect([...reads]).toEqual(['a', 'list', '0']);
    },
  );

  test('sees no other key read for an error', () => {
    const [object, reads] = watched();
    expect(errorOf(() => surepath.getOrThrow(object, 'a.x')).message).toContain("'a' is an object");
    expect([...reads]).toEqual(['a', 'x']);
  });
});

test('a proxy that throws on a key it lacks can be copied and listed', () => {
  const strict = (target) =>
    new Proxy(target, {
      get(object, key) {
        if (!Object.hasOwn(object, key)) throw new Error(`no ${String(key)}`);
        return object[key];
      },
    });
  const object = strict({ list: strict([strict({ b: 1 })]) });
  expect(setIn(object, 'list.0.b', 2)).toEqual({ list: [{ b: 2 }] });
  expect(paths(object)).toEqual(['list.0.b']);
  expect(getAll(object, '**.*')).toHaveLength(3);
});

describe.each([Object, Array])('an index on the prototype of %o', ({ prototype }) => {
  const polluted = (action) => whilePolluted(prototype, 1, { value: 'P', writable: true }, action);
  const holey = () => Object.assign(['x'], { 2: 'z' });

  test.each([
    ['get', () => get({ a: ['x'] }, 'a.1'), undefined],
    ['get of an element', () => get(['x', 'y'], '1'), 'y'],
    ['has', () => has(holey(), '-2'), false],
    ['paths', () => paths(holey()).join(), '0,2'],
    ['getAll', () => getAll(holey(), '*').join(), 'x,z'],
    ['setIn', () => Object.keys(setIn(holey(), '0', 'y')).join(), '0,2'],
    ['update', () => update(['x'], '1', String)[1], 'undefined'],
  ])('is not seen by %s', (_, action, expected) => {
    expect(polluted(action)).toBe(expected);
  });
});

test('a setter on Object.prototype takes no write', () => {
  const setter = vi.fn();
  const results = whilePolluted(Object.prototype, 'role', { set: setter }, () => [
    set({}, 'role.role', 1),
    setIn({}, 'role.role', 1),
    unflatten([['role.role', 1]]),
  ]);
  expect(results).toEqual(Array(3).fill({ role: { role: 1 } }));
  expect(setter).not.toHaveBeenCalled();
});

testApart('inherited names can be written where Object.prototype is frozen', () => {
  const source = `
    import { flatten, set, setIn, trySet, unflatten } from 'surepath';
    Object.freeze(Object.prototype);
    console.log(JSON.stringify([
      unflatten({ toString: 1, 'valueOf.constructor': 2 }),
      set({}, 'toString.valueOf', 1),
      setIn({}, 'toString', 1),
      flatten({ toString: 1 }),
      trySet(Object.freeze({}), 'toString', 1),
    ]));`;
  expect(runApart(source)).toEqual([
    { toString: 1, valueOf: { constructor: 2 } },
    { toString: { valueOf: 1 } },
    { toString: 1 },
    { toString: 1 },
    false,
  ]);
});

test("each build's PathError is an instance of the other's class", () => {
  const commonJs = createRequire(import.meta.url)('../../dist/index.cjs');
  expect(commonJs.PathError).not.toBe(PathError);
  expect(() => commonJs.get({}, '[')).toThrow(PathError);
  expect(() => get({}, '[')).toThrow(commonJs.PathError);

  class Special extends PathError {}
  const special = new Special('special', { reason: 'leaf', path: 'a', reached: [] });
  const ordinary = errorOf(() => get({}, '['));
  const namesake = Object.assign(new Error(), { name: 'PathError' });
  expect([special, ordinary].map((error) => error instanceof Special)).toEqual([true, false]);
  expect(
    [special, namesake, { ...ordinary }, null, 'text'].map((value) => value instanceof PathError),
  ).toEqual([true, false, false, false, false]);
});

describe('MobX', () => {
  test.each([
    ['has', (state) => has(state, 'list.0'), (state) => state.list.pop(), [true, false]],
    ['has', (state) => has(state, 'list.1'), (state) => state.list.push(0), [false, true]],
    ['has', (state) => has(state, 'by.id'), (state) => set(state, 'by.id', 1), [false, true]],
    ['get', (state) => get(state, 'list.1'), (state) => state.list.push(0), [undefined, 0]],
    [
      'locate',
      (state) => surepath.locate(state, 'list.1').found,
      (state) => state.list.push(0),
      [false, true],
    ],
    ['getAll', (state) => getAll(state, 'list.1').length, (state) => state.list.push(0), [0, 1]],
  ])('runs %s again after a change, case %#', (_, observe, change, expected) => {
    const state = observable({ list: ['a'], by: {} });
    const seen = [];
    const stop = autorun(() => seen.push(observe(state)));
    runInAction(() => change(state));
    stop();
    expect(seen).toEqual(expected);
  });

  test('its maps and sets are leaves', () => {
    expect(paths({ map: observable.map({ a: 1 }), set: observable.set([1]) })).toEqual([
      'map',
      'set',
    ]);
  });
});

test("trySet believes a proxy that reports success and writes nothing, as Vue's readonly does", () => {
  vi.spyOn(console, 'warn').mockReturnValue();
  const state = readonly({ count: 0 });
  expect([trySet(state, 'count', 1), get(state, 'count')]).toEqual([true, 0]);
});
