import { expect, test } from 'vitest';
import { nearKeys } from '../../../src/types/check/near-key.js';
import { nearKeyCases } from '../../fixtures/near-key-cases.js';

test.each(nearKeyCases)('%j among %j', (typo, keys, meant) => {
  expect(nearKeys(typo, keys)).toEqual(meant);
});
