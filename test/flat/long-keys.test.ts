import { expect, test } from 'vitest';
import { flatten, paths, unflatten } from 'surepath';
import { errorOf } from '../support/helpers.js';

test('at most 256 long keys have one length', () => {
  const long = 'k'.repeat(17_000);
  const names = (count) => Array.from({ length: count }, (_, index) => `n${1000 + index}`);
  const below = (count) => ({ [long]: Object.fromEntries(names(count).map((name) => [name, 1])) });
  const pairs = (count) => names(count).map((name) => [long + name, 1]);
  expect(Object.keys(flatten(below(256)))).toHaveLength(256);
  expect(Object.keys(unflatten(pairs(256)))).toHaveLength(256);
  expect(errorOf(() => flatten(below(257))).reason).toBe('limit');
  expect(errorOf(() => unflatten(pairs(257))).reason).toBe('limit');
  expect(paths(below(2000))).toHaveLength(2000);
});

test('a key counts as long from 16,384 characters', () => {
  const pairs = (length) =>
    Array.from({ length: 257 }, (_, id) => [`k${id}`.padEnd(length, '-'), 1]);
  expect(Object.keys(unflatten(pairs(16_383)))).toHaveLength(257);
  expect(errorOf(() => unflatten(pairs(16_384))).message).toBe(
    'Over 256 keys are 16384 characters long',
  );
});

test('a path may have exactly 100,000 characters', () => {
  const key = 'k'.repeat(100_000);
  expect(Object.keys(flatten({ [key]: 1 }))).toEqual([key]);
  expect(errorOf(() => flatten({ [`${key}k`]: 1 })).reason).toBe('limit');
});
