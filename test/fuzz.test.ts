import { expect, test } from 'vitest';
import { findDisagreements, generate } from './fuzz/run.js';

test.each([
  ['6', 1],
  ['7', 2],
])('TypeScript %s and the runtime agree on generated cases', (version, seed) => {
  const claims = generate(seed, 20);
  for (const expected of ['accepted', 'refused', 'either']) {
    expect(claims.filter((claim) => claim.expected === expected).length).toBeGreaterThan(100);
  }
  expect(findDisagreements(version, claims)).toEqual([]);
});

test('a false claim is reported', () => {
  const claims = [
    { code: "get({ a: 1 }, 'b');", expected: 'accepted', meaning: 'wrongly refused' },
    { code: "get({ a: 1 }, 'a');", expected: 'refused', meaning: 'wrongly accepted' },
  ];
  expect(findDisagreements('7', claims).map((text) => text.split('\n')[0])).toEqual([
    'wrongly refused',
    'wrongly accepted',
  ]);
});
