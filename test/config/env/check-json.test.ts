import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv } from 'surepath';
import { attempt } from '../../support/arbitraries.js';

const shapeOf = (id) => z.object({ id, ids: z.array(id), g: z.object({ id, note: z.string() }) });

test.each([
  ['9007199254740993', z.number(), 'malformed'],
  ['-12345678901234567890123', z.number(), 'malformed'],
  ['9007199254740993', z.int(), 'malformed'],
  ['9007199254740992', z.int(), 'malformed'],
  ['9007199254740992', z.number(), undefined],
  ['1e21', z.number(), undefined],
  ['0.12345678901234567891', z.number(), undefined],
])('%s has the same fate alone and in JSON', (digits, id, reason) => {
  const envs = [{ ID: digits }, { IDS: `[${digits}]` }, { G: `{"note":"\\"","id":${digits}}` }];
  expect(envs.map((env) => attempt(() => fromEnv(shapeOf(id), env)).refused)).toEqual(
    envs.map(() => reason),
  );
});

test('digits in a string are no number, and a template rounds none either', () => {
  const G = '{"note":"\\" 9007199254740993 ","id":9007199254740992}';
  expect(fromEnv(shapeOf(z.number()), { G }).g.id).toBe(2 ** 53);
  expect(() => fromEnv({ g: { id: 1 } }, { G: '{"id":9007199254740993}' })).toThrow(
    'would be rounded',
  );
});
