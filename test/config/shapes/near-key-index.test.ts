import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexNearKeys } from '../../../src/config/shapes/near-key-index.js';
import { nearKeys } from '../../../src/types/check/near-key.js';
import { check } from '../../support/arbitraries.js';

test('finds what a look at every key does', () => {
  const word = fc.stringMatching(/^[abcA]{0,4}$/);
  check(fc.tuple(word, fc.array(word)), ([typo, keys]) => {
    expect(indexNearKeys(keys)(typo)).toBe(nearKeys(typo, keys)[0]);
  });
});
