import { Schema as E } from 'effect';
import T from 'typebox';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { type } from 'arktype';
import { fromEnv, fromPairs } from 'surepath';
import { errorOf } from '../../support/helpers.js';
import { inEachLibrary } from '../../support/libraries.js';

const form = (shape, query, base) => fromPairs(shape, new URLSearchParams(query), { base });

describe.each(
  inEachLibrary({
    Zod: {
      s: z.discriminatedUnion('k', [
        z.object({ k: z.literal('a'), id: z.int() }),
        z.object({ k: z.literal('b'), id: z.string(), size: z.int() }),
      ]),
    },
    Valibot: {
      s: v.variant('k', [
        v.object({ k: v.literal('a'), id: v.number() }),
        v.object({ k: v.literal('b'), id: v.string(), size: v.number() }),
      ]),
    },
    ArkType: { s: type({ k: "'a'", id: 'number' }).or({ k: "'b'", id: 'string', size: 'number' }) },
    Effect: {
      s: E.Union([
        E.Struct({ k: E.Literal('a'), id: E.Int }),
        E.Struct({ k: E.Literal('b'), id: E.String, size: E.Int }),
      ]),
    },
    TypeBox: {
      s: T.Union([
        T.Object({ k: T.Literal('a'), id: T.Integer() }),
        T.Object({ k: T.Literal('b'), id: T.String(), size: T.Integer() }),
      ]),
    },
  }),
)('with %s', (_, shape) => {
  test.each([
    ['s.k=a&s.id=5', undefined, { k: 'a', id: 5 }],
    ['s.id=5&s.k=a', undefined, { k: 'a', id: 5 }],
    ['s.k=b&s.id=5', undefined, { k: 'b', id: '5' }],
    ['s.id=5', undefined, { id: '5' }],
    ['s.k=a&s.size=1', undefined, { k: 'a', size: 1 }],
    ['s.id=5', { k: 'a', id: 1 }, { k: 'a', id: 5 }],
    ['s.id=5', { k: 'other' }, { k: 'other', id: '5' }],
    ['s.k=&s.id=5', { k: 'a' }, { id: '5' }],
    ['s.k=a&s.id=5', { k: 'b', id: 'x', size: 1 }, { k: 'a', id: 5, size: 1 }],
  ])('%s over %j', (query, s, expected) => {
    expect(form(shape, query, s && { s }).s).toStrictEqual(expected);
  });

  test.each([
    [{ S__ID: '5', S__K: 'a' }, undefined],
    [{ S__ID: '5', S: '{"k":"a"}' }, undefined],
    [{ S__ID: '5', S__K_FILE: '/k' }, undefined],
    [{ S__ID: '5', S__K: '' }, { s: { k: 'a' } }],
  ])('%j over %j', (env, base) => {
    expect(fromEnv(shape, env, { base, readFile: () => 'a' })).toEqual({ s: { k: 'a', id: 5 } });
  });

  test('a text that the chosen member cannot take is refused, once', () => {
    expect(errorOf(() => form(shape, 's.k=a&s.id=x')).message).toMatch(/^1 pair.*\n.*'s.id' must/);
    expect(errorOf(() => form(shape, 's.k=c&s.id=x')).message).toMatch(/^1 pair.*\n.*'s.k' must/);
  });
});

const member = (fields, id) => z.object({ ...fields, id, at: z.object({ id }).optional() });

test('it reaches each row, and the groups below a member', () => {
  const rows = z.array(
    z.union([
      member({ ok: z.literal(true) }, z.int()),
      member({ ok: z.literal(false) }, z.string()),
    ]),
  );
  expect(
    form(z.object({ rows }), 'rows.4.ok=on&rows.4.at.id=1&rows.9.ok=0&rows.9.at.id=1').rows,
  ).toEqual([
    { ok: true, at: { id: 1 } },
    { ok: false, at: { id: '1' } },
  ]);
});

test("a second discriminator chooses among what is left, and the input's come before the base's", () => {
  const shape = z.union([
    member({ k: z.literal('a'), v: z.literal(1) }, z.int()),
    member({ k: z.literal('a'), v: z.literal(2) }, z.boolean()),
    member({ k: z.literal('b'), v: z.literal(3) }, z.string()),
  ]);
  expect(form(shape, 'k=a&v=2&id=1').id).toBe(true);
  expect(form(shape, 'v=1&id=1', { k: 'b', v: 3 }).id).toBe(1);
});

test('an intersected object stays beside the chosen member', () => {
  const union = z.union([
    member({ k: z.null() }, z.int()),
    member({ k: z.literal('b') }, z.string()),
  ]);
  const shape = z.object({ n: z.int() }).meta({ id: 'Shared' }).and(union);
  expect(form(shape, 'k=null&id=1&n=2')).toEqual({ k: null, id: 1, n: 2 });
});
