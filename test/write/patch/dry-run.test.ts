import { expect, test } from 'vitest';
import { patch } from 'surepath';
import { errorOf } from '../../support/helpers.js';

test.each([
  ['an append', { 'a.list[1]': 2 }],
  ['a write after a new parent beside it', { 'made.x': 1, 'a.list[0]': 2 }],
])('no setter runs if %s is refused', (_, changes) => {
  const seen = [];
  const data = {
    a: { list: Object.freeze([1]) },
    set watched(value) {
      seen.push(value);
    },
  };
  expect(errorOf(() => patch(data, { watched: 1, ...changes })).reason).toBe('readonly');
  expect(seen).toEqual([]);
});

test('an array that the patch has made still counts after another new parent', () => {
  const build = (changes) => patch({}, changes, { create: true });
  const { list } = build({ 'list[900]': 1, 'other.x': 2, 'list[1800]': 3 });
  expect([list[900], list[1800]]).toEqual([1, 3]);
  expect(errorOf(() => build({ 'other.x': 2, 'list[1800]': 3 })).reason).toBe('index');
});
