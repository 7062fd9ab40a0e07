import { expect, test } from 'vitest';
import { fromEnv, fromPairs } from 'surepath';
import { errorOf, runApart, testApart } from '../../support/helpers.js';

const schema = {
  type: 'object',
  properties: { db: { properties: { port: { type: 'integer' } } } },
};
const wrong = (count, lead = '') =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${lead}K${index}`, '1']));

test.each([
  ['pairs', (count) => fromPairs(schema, wrong(count))],
  ['nested keys', (count) => fromPairs(schema, { db: wrong(count) })],
  ['variables', (count) => fromEnv(schema, wrong(count, 'A__'), { prefix: 'A' })],
  ['keys in JSON', (count) => fromEnv(schema, { DB: JSON.stringify(wrong(count)) })],
])('an error lists 20 wrong %s, and counts the rest', (_, read) => {
  const [full, cut] = [20, 20_000].map((count) => errorOf(() => read(count)));
  const [heading, ...lines] = cut.message.split('\n  ');
  expect(heading).toMatch(/^20000 \w+ are wrong:$/);
  expect(lines).toEqual([...full.message.split('\n  ').slice(1), 'and 19980 more']);
  expect([lines[19].includes('K19'), cut.cause.length]).toEqual([true, 20]);
});

test('the first 20 are those of the input, though values are read later', () => {
  const env = { A__DB__PORT: 'x', ...wrong(30, 'A__') };
  const { reason, cause } = errorOf(() => fromEnv(schema, env, { prefix: 'A' }));
  expect([reason, cause[1].path, cause[19].path]).toEqual(['malformed', 'A__K0', 'A__K18']);
});

testApart('1.5 MB of input fits a 512 MB heap, and at most 21 errors are made', () => {
  const outcomes = runApart(
    `let made = 0;
    globalThis.Error = class extends Error { constructor(...all) { super(...all); made++; } };
    const { fromEnv, fromPairs } = await import('surepath');
    const list = { type: 'object', properties: { b: { items: { type: 'integer' } } } };
    const open = { type: 'object', additionalProperties: {} };
    const many = (length, make) => Array.from({ length }, (_, index) => make(index));
    const query = (text) => new URLSearchParams(text);
    const calls = [
      () => fromPairs(list, query('a&'.repeat(750_000))),
      () => fromPairs(list, query('a[&'.repeat(500_000))),
      () => fromPairs(list, many(750_000, () => 'a')),
      () => fromPairs(list, many(150_000, (index) => 'b.' + index + '=x')),
      () => fromEnv(list, Object.fromEntries(many(150_000, (index) => ['A_' + index, ''])), { prefix: 'A_' }),
      () => fromPairs(list, query('a[&'.repeat(500_000)), { unknown: 'ignore' }),
      () => fromPairs(list, query('b=1&'.repeat(375_000)), { base: { b: [] } }),
      () => fromPairs(open, many(750, (index) => 'k' + index + '.a'.repeat(998) + '=1'), { base: {} }),
    ];
    console.log(JSON.stringify(calls.map((call) => {
      made = 0;
      try { call(); return [made]; } catch (error) { return [made, error.name, error.message.length < 2000]; }
    })));`,
    '--max-old-space-size=512',
  );
  expect(outcomes).toEqual([...Array(5).fill([21, 'PathError', true]), [0], [0], [0]]);
});
