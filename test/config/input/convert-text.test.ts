import { expect, test } from 'vitest';
import { errorOf } from '../../support/helpers.js';
import { readAs } from '../../support/schemas.js';

test.each([
  ['2.00', 2],
  ['1e3', 1000],
  ['1e+10', 1e10],
])('%s is an integer', (text, number) => {
  expect(readAs({ type: 'integer' }, text)).toBe(number);
});

// The first two round to an integer, and the last is too large to be exact.
test.each(['1.00000000000000000001', '1e-400', '1e30'])('%s is no integer', (text) => {
  expect(errorOf(() => readAs({ type: 'integer' }, text)).message).toContain('must be an integer');
});

test('a long negative id is not rounded', () => {
  expect(readAs({ type: 'number' }, '-9007199254740991')).toBe(-9007199254740991);
  expect(errorOf(() => readAs({ type: 'number' }, '-9007199254740993')).message).toContain(
    'needs no rounding',
  );
});

test('a text among the allowed values is not trimmed, and a number is', () => {
  const place = { enum: ['on', 1] };
  expect([readAs(place, 'on'), readAs(place, ' 1 ')]).toEqual(['on', 1]);
  expect(errorOf(() => readAs(place, ' on ')).message).toContain("must be one of 'on', 1");
});

test.each([
  ['5', 5],
  ['null', null],
  ['2026-01-02', '2026-01-02'],
])('beside what JSON Schema cannot describe, %s is %j', (text, value) => {
  expect(readAs({ anyOf: [{ type: ['integer', 'null'] }, {}] }, text)).toBe(value);
});
