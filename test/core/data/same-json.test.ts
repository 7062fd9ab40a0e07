import fc from 'fast-check';
import { expect, test } from 'vitest';
import { haveSameJson } from '../../../src/core/data/same-json.js';
import { check } from '../../support/arbitraries.js';
import { nested } from '../../support/helpers.js';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, NaN, 0, -0, '0', new Date(0), new Date(0).toISOString()),
    fc.array(tie('value'), { maxLength: 1 }),
    fc.dictionary(fc.constant('0'), fc.option(tie('value'), { nil: undefined })),
  ),
}));

test('agrees with JSON.stringify', () => {
  let same = 0;
  check(value, value, (one, other) => {
    const isSame = JSON.stringify(one) === JSON.stringify(other);
    same += isSame && one !== other;
    expect(haveSameJson(one, other, '')).toBe(isSame);
  });
  expect(same).toBeGreaterThan(10);
});

test('what has no JSON equals only itself', () => {
  const loop = () => {
    const node = {};
    return Object.assign(node, { a: node, b: node });
  };
  const shared = loop();
  expect([
    haveSameJson([shared], [shared], ''),
    haveSameJson(shared, loop(), ''),
    haveSameJson('1', 1n, ''),
  ]).toEqual([true, false, false]);
});

test('an element that is undefined counts, as JSON has null there', () => {
  expect([haveSameJson([1], [1, undefined], ''), haveSameJson({}, { a: undefined }, '')]).toEqual([
    false,
    true,
  ]);
});

test('data is compared 1,000 levels down', () => {
  const isSameAt = (depth) => haveSameJson(nested(depth), nested(depth), '');
  expect([isSameAt(1000), isSameAt(1001)]).toEqual([true, false]);
});
