import { describe, expect, test } from 'vitest';
import { VERSIONS } from '../support/compilers.js';
import { shareOf } from '../support/scope.js';
import { findDisagreements, generate, generateShapes, SETTINGS } from './run.js';

const SEEDS = { 6: 1, 7: 2 };

test.each(shareOf(['6', '7']))(
  'TypeScript %s, the runtime and the model agree on generated cases',
  (version) => {
    const cases = generate(SEEDS[version], 20);
    const claims = cases.flatMap((each) => each.claims);
    for (const expected of ['accepted', 'refused', 'either']) {
      expect(claims.filter((claim) => claim.expected === expected).length).toBeGreaterThan(100);
    }
    expect(findDisagreements(version, cases)).toEqual([]);
  },
);

describe.each(shareOf())('on TypeScript %s', (version) => {
  test.each(Object.keys(SETTINGS))('the fast path agrees with the full walk, with %s', (name) => {
    const cases = generateShapes(
      VERSIONS.indexOf(version) + name.length * 10,
      version === '7' ? 300 : 100,
    );
    expect(findDisagreements(version, cases, ...SETTINGS[name])).toEqual([]);
  });
});
