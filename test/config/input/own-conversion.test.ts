import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv, fromPairs } from 'surepath';
import { errorOf } from '../../support/helpers.js';

const isTrue = z.preprocess((value) => value === 'true', z.boolean());
const octal = z.preprocess((v) => (typeof v === 'string' ? parseInt(v, 8) : v), z.int());
const unlessBlank = (schema) => z.preprocess((value) => (value === '' ? undefined : value), schema);

test.each([
  [isTrue, 'true', true],
  [isTrue, 'false', false],
  [z.preprocess((value) => value !== 'false', z.boolean()), 'false', false],
  [z.preprocess((value) => value === 'enabled', z.boolean()), 'enabled', true],
  [isTrue.optional().describe('On').meta({ id: 'On' }), 'true', true],
  [isTrue.default(false), 'true', true],
  [isTrue.nullable(), 'null', null],
  [isTrue.nullable(), 'true', true],
  [unlessBlank(isTrue), 'true', true],
  [unlessBlank(z.boolean()), 'yes', true],
  [unlessBlank(z.int().optional()), '5', 5],
  [unlessBlank(z.int().optional()), '', undefined],
  [z.union([z.int(), isTrue]), '5', 5],
  [z.union([z.date(), isTrue]), 'true', true],
  [z.preprocess((text) => Number(text.replace('s', '')), z.int()), '10', 10],
  [z.preprocess((text) => Number(text.replace('s', '')), z.int()), '10s', 10],
  [z.preprocess((value) => (typeof value === 'number' ? value * 2 : value), z.int()), '2', 4],
  [z.preprocess((text) => text.toLowerCase(), z.enum(['info'])), 'INFO', 'info'],
  [z.preprocess((text) => text.split(';'), z.array(z.string())), 'a;b', ['a', 'b']],
  [z.preprocess((text) => JSON.parse(text), z.object({ a: z.int() })), '{"a":1}', { a: 1 }],
  [z.array(isTrue), 'true', [true]],
  [octal, '755', 493],
  [
    z.preprocess((v) => (typeof v === 'string' ? v.split(' ') : v), z.array(z.string())),
    'a b',
    ['a', 'b'],
  ],
])('the place %# gets what its schema means', (x, text, value) => {
  const schema = z.object({ x });
  for (const read of [fromEnv, fromPairs]) {
    expect(schema.parse(read(schema, { x: text })).x).toEqual(value);
  }
});

test('a text that neither we nor the place can read is refused in our words', () => {
  const schema = z.object({ x: unlessBlank(z.int()) });
  expect(errorOf(() => fromEnv(schema, { X: 'many' })).message).toContain('must be an integer');
});

test('JSON reaches such a place as a text too, and parsed JSON is not changed', () => {
  const schema = z.object({ rows: z.array(z.object({ on: isTrue, off: z.boolean() })) });
  const rows = [{ on: true, off: true }];
  for (const ROWS of [JSON.stringify(rows), rows]) {
    expect(schema.parse(fromEnv(schema, { ROWS }))).toEqual({ rows: [{ on: true, off: true }] });
  }
  expect(rows[0].on).toBe(true);
});

test('a number in JSON stays one, if the place would leave it as it is', () => {
  const schema = z.object({ file: z.object({ mode: octal }) });
  expect(schema.parse(fromEnv(schema, { FILE: '{"mode":493}' }))).toEqual({ file: { mode: 493 } });
});

test('an async function gets our value, and its rejection is handled', async () => {
  const schema = z.object({
    x: z.preprocess(() => Promise.reject(new Error('no')), z.int()),
    on: isTrue.refine(async () => true),
  });
  expect(fromEnv(schema, { X: '1', ON: 'true' })).toEqual({ x: 1, on: 'true' });
  // An unhandled rejection would fail the run.
  await new Promise(setImmediate);
});

test('a catch does not hide a wrong value, unless its place takes a string, as the manual says', () => {
  const lenient = z.object({ port: z.string().transform(Number).pipe(z.int()).catch(80) });
  expect(['x', '1'].map((PORT) => lenient.parse(fromEnv(lenient, { PORT })).port)).toEqual([80, 1]);
  const strict = z.object({ port: z.int().catch(80) });
  expect(errorOf(() => fromEnv(strict, { PORT: 'x' })).reason).toBe('malformed');
});
