import { expect, test } from 'vitest';
import { unset, unsetIn } from 'surepath';
import { deepFreeze, errorOf } from '../support/helpers.js';

test.each([
  [{ a: { b: 1, c: 2 } }, 'a.b', { a: { c: 2 } }],
  [{ a: undefined }, 'a', {}],
  [{ stops: ['a', 'b', 'c'] }, 'stops.1', { stops: ['a', 'c'] }],
  [{ stops: ['a', 'b', 'c'] }, ['stops', 2], { stops: ['a', 'b'] }],
  [{ car: { prototype: 1 } }, 'car.prototype', { car: {} }],
])('case %#: removes', (before, path, after) => {
  const data = structuredClone(before);
  expect(unset(data, path)).toBe(true);
  expect(data).toStrictEqual(after);
  expect(unsetIn(deepFreeze(before), path)).toStrictEqual(after);
});

test.each([
  [{ size: 1, pic: null }, 'pic.size'],
  [{ size: 1 }, 'pic.size'],
  [{ name: 'text' }, 'name.length'],
  [{ list: [1] }, 'list.1'],
  [{ list: [1] }, 'list.map'],
  [{}, 'toString'],
  [null, 'a'],
])('case %#: leaves alone what is not there', (before, path) => {
  const data = structuredClone(before);
  expect(unset(data, path)).toBe(false);
  expect(unsetIn(data, path)).toBe(data);
  expect(data).toStrictEqual(before);
});

test.each([
  ['list.length', 'index'],
  ['list.-1', 'index'],
  [['list', -2], 'index'],
  ['list[-1].a', 'index'],
  ['__proto__', 'unsafe'],
  ['__proto__.toString', 'unsafe'],
  [[], 'unsafe'],
])('refuses %j', (path, reason) => {
  for (const remove of [unset, unsetIn]) {
    expect(errorOf(() => remove({ list: [1] }, path)).reason).toBe(reason);
  }
});

test.each([
  ['a frozen object', () => Object.freeze({ 0: 'a' })],
  ['a frozen array', () => Object.freeze(['a', 'b', 'c'])],
  ['a sealed array', () => Object.seal(['a', 'b', 'c'])],
  ['a fixed length', () => Object.defineProperty(['a', 'b', 'c'], 'length', { writable: false })],
  ['a fixed element', () => Object.defineProperty(['a', 'b', 'c', 'd'], 2, { writable: false })],
  [
    'a hole before a fixed element',
    () =>
      Object.defineProperty(Object.assign(['a'], { 2: 'c', 3: 'd', 4: 'e' }), 3, {
        writable: false,
      }),
  ],
  [
    'a hole that cannot be filled',
    () => Object.preventExtensions(Object.assign(['a', 'b'], { 3: 'd' })),
  ],
])('leaves %s as it was', (_, create) => {
  const data = create();
  expect(errorOf(() => unset(data, '0')).reason).toBe('readonly');
  expect(data).toStrictEqual(create());
});
