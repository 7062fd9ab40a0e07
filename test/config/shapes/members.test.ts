// What a place allows where a JSON Schema says several things of it at once.
import { expect, test } from 'vitest';
import { errorOf } from '../../support/helpers.js';
import { readAs } from '../../support/schemas.js';

const both = (...parts) => ({ allOf: parts });

test.each([
  [{ const: 5 }, '5', 5, '6', 'must be 5'],
  [both({ enum: [1, 2] }, { enum: [2, 3] }), '2', 2, '1', 'must be 2'],
  [both({ enum: [1, 1.5, 'a'] }, { type: 'integer' }), '1', 1, '1.5', 'must be 1'],
  [both({ enum: [1, 'a'] }, { type: 'string' }), 'a', 'a', '1', "must be 'a'"],
  [both({ enum: [null, 1] }, { type: 'null' }), 'null', null, '1', 'must be null'],
  [both({ type: 'number' }, { type: 'integer' }), '2', 2, '2.5', 'must be an integer'],
  [
    both({ type: ['integer', 'null'] }, { type: ['boolean', 'null'] }),
    'null',
    null,
    '1',
    'must be null',
  ],
  [
    both({ type: ['number', 'null'] }, { type: ['number', 'boolean'] }),
    '2',
    2,
    'on',
    'must be a finite decimal number',
  ],
  [both({}, { type: 'integer' }), '2', 2, 'a', 'must be an integer'],
])('%j takes %j as %j, and refuses %j', (place, text, value, wrong, problem) => {
  expect(readAs(place, text)).toBe(value);
  expect(errorOf(() => readAs(place, wrong)).cause[0].message).toBe(`'x' ${problem}`);
});

test('a literal that is an object leaves the text to the schema', () => {
  expect(readAs({ const: { a: 1 } }, '5')).toBe('5');
});

test('a reference into another document leaves the text to the schema', () => {
  expect(readAs({ $ref: 'other.json#/x' }, '5')).toBe('5');
});

test('a long enum is shown in part', () => {
  const upTo = (length) => ({ enum: Array.from({ length }, (_, index) => index) });
  expect(errorOf(() => readAs(upTo(10), 'x')).message).toMatch(/one of 0, 1, .*, 9$/);
  expect(errorOf(() => readAs(upTo(11), 'x')).message).toMatch(/one of 0, 1, .*, 9, …$/);
});
