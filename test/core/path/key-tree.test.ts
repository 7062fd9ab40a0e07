import { expect, test } from 'vitest';
import { patch } from 'surepath';
import { errorOf } from '../../support/helpers.js';

test('two symbols of one name are two keys, and a number and its text are one', () => {
  const [one, other] = [Symbol('id'), Symbol('id')];
  expect(patch({}, { [one]: 1, [other]: 2 })).toEqual({ [one]: 1, [other]: 2 });
  expect(errorOf(() => patch({}, { 'a[1]': 1, 'a["1"]': 2 })).reason).toBe('conflict');
});
