import { Schema as E } from 'effect';
import T from 'typebox';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv } from 'surepath';
import { problemsOf } from '../../support/helpers.js';
import { forEffect, inEachLibrary } from '../../support/libraries.js';

const Limits = z.object({ limits: z.record(z.string(), z.int()) });
const read = (env, limits, options) =>
  fromEnv(Limits, env, { base: { limits }, ...options }).limits;

test.each([
  ['EU', { EU: 1 }, { EU: 5 }],
  ['eu', { EU: 1 }, { EU: 5 }],
  ['EU_WEST', { 'eu-west': 1, us: 2 }, { 'eu-west': 5, us: 2 }],
  ['EU_WEST', { euWest: 1 }, { euWest: 5 }],
  ['EU', { eu: 1, EU: 2 }, { eu: 1, EU: 5 }],
  ['US', { EU: 1 }, { EU: 1, us: 5 }],
  ['NODE_1_12', { node_11_2: 1 }, { node_11_2: 1, node_1_12: 5 }],
  ['NODE_1_12', { 'node-1-12': 1 }, { 'node-1-12': 5 }],
  ['CONSTRUCTOR', {}, { constructor: 5 }],
])('the name %s over %j', (name, limits, expected) => {
  expect(Object.entries(read({ [`LIMITS__${name}`]: '5' }, limits))).toEqual(
    Object.entries(expected),
  );
});

test('two keys that only resemble the name are a conflict', () => {
  expect(problemsOf(() => read({ LIMITS__EU: '5' }, { eu: 1, Eu: 2 }))).toEqual([
    "conflict: 'LIMITS__EU' can mean 'limits.eu' or 'limits.Eu'",
  ]);
});

test("the base's own __proto__ is no setting", () => {
  const limits = read({ LIMITS__PROTO: '5' }, JSON.parse('{"__proto__":1}'));
  expect(JSON.stringify(limits)).toBe('{"__proto__":1,"proto":5}');
});

test("the base's key wins over a file, and says where a name divides", () => {
  expect(read({ LIMITS__MAX_FILE: '5' }, { maxFile: 1 }, { readFile: () => '9' })).toEqual({
    maxFile: 5,
  });
  const shape = z.record(z.string(), z.record(z.string(), z.int()));
  const options = { prefix: 'A', separator: '_', base: { euWest: { max: 1 } } };
  expect(fromEnv(shape, { A_EU_WEST_MAX: '5' }, options)).toEqual({ euWest: { max: 5 } });
});

test.each(
  inEachLibrary({
    Zod: { limits: z.record(z.string().regex(/^[A-Z]+$/), z.int()) },
    Valibot: { limits: v.record(v.pipe(v.string(), v.regex(/^[A-Z]+$/)), v.number()) },
    ArkType: { limits: { '[/^[A-Z]+$/]': 'number' } },
    TypeBox: { limits: T.Record(T.String({ pattern: '^[A-Z]+$' }), T.Integer()) },
  }),
)('with %s, a key stays in capitals where the record asks for them', (_, shape) => {
  expect(fromEnv(shape, { LIMITS__EU: '5', LIMITS__V2: '6' })).toEqual({
    limits: { EU: 5, v2: 6 },
  });
});

test('without a prefix, a shape that takes any key is refused, and an Effect struct is none', () => {
  const env = { PORT: '1', HOME: '/' };
  expect(fromEnv(forEffect(E.Struct({ port: E.Int })), env)).toEqual({ port: 1 });
  for (const shape of [
    forEffect(E.Record(E.String, E.String)),
    z.looseObject({ port: z.string() }),
    z.unknown(),
  ]) {
    expect(() => fromEnv(shape, env)).toThrow('pass the option prefix');
  }
});
