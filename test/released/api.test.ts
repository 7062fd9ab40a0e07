// Programs that ran on a release. Only ever added to; test-d/released.test-d.ts has their types.
import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { errorOf } from '../support/helpers.js';

const { flatten, get, getOrThrow, paths, set, unflatten, update, withSeparator } = surepath;

describe.each([
  ['plain', surepath],
  ['withSeparator', withSeparator('.')],
])('point-free %s calls ignore the index', (_, functions) => {
  const thrice = (value) => [value, value, value];

  test.each([
    ['flatten', { a: { b: { c: [1] } } }, { 'a.b.c.0': 1 }],
    ['paths', { a: { b: { c: [1] } } }, ['a.b.c.0']],
    ['unflatten', { 'a[1].b': 1 }, { a: Object.assign([], { 1: { b: 1 } }) }],
    ['formatPath', ['a', 0, 'b.c'], 'a[0].b\\.c'],
    ['parsePath', 'a[0].b', ['a', 0, 'b']],
  ])('%s', (name, input, output) => {
    expect(thrice(input).map(functions[name])).toStrictEqual(thrice(output));
  });
});

test('each reason is given for the same fault', () => {
  const loop = {};
  loop.self = loop;
  const faults = {
    malformed: () => get({}, 'a['),
    limit: () => get({}, '.'.repeat(1000)),
    missing: () => getOrThrow({}, 'a'),
    leaf: () => set({ a: 1 }, 'a.b', 1),
    index: () => set([], '1001', 1),
    readonly: () => set(Object.freeze({}), 'a', 1),
    unsafe: () => set({}, '__proto__', 1),
    callback: () => update({}, 'a', JSON.parse),
    conflict: () => unflatten({ a: 1, 'a.b': 1 }),
    cycle: () => flatten(loop),
  };
  expect(Object.values(faults).map((fault) => errorOf(fault).reason)).toEqual(Object.keys(faults));
});

describe('defaults', () => {
  test('there is no fallback, and a fallback leaves null', () => {
    expect([get({}, 'a'), get({ a: null }, 'a', 1)]).toEqual([undefined, null]);
  });

  test('a separator does not trim', () => {
    expect(withSeparator(',').parsePath('a, b')).toEqual(['a', ' b']);
    expect(withSeparator(',', {}).parsePath('a, b')).toEqual(['a', ' b']);
  });

  test('a missing parent is an array only for .0, [n] and a number', () => {
    const created = ['a.0', 'a[1]', ['a', 1], 'a.1', ['a', '0']].map((path) => set({}, path, 1).a);
    expect(created.map(Array.isArray)).toEqual([true, true, true, false, false]);
  });

  test('flatten enters arrays and class instances to any depth, and keeps what is empty', () => {
    const money = new (class {
      digits = [1];
    })();
    expect(paths({ money, none: {}, list: [[]], on: new Date(0) })).toEqual([
      'money.digits.0',
      'none',
      'list.0',
      'on',
    ]);
  });

  test('unflatten leaves gaps as holes, up to a limit', () => {
    expect(unflatten({ 'qty[17]': 2 })).toStrictEqual({ qty: Object.assign([], { 17: 2 }) });
    expect(errorOf(() => unflatten({ 'qty[48213]': 2 })).reason).toBe('index');
  });
});
