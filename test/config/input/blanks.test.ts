import { Schema as E } from 'effect';
import T from 'typebox';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv, fromPairs } from 'surepath';
import { deepFreeze, errorOf } from '../../support/helpers.js';
import { inEachLibrary, parseWith } from '../../support/libraries.js';
import { standard } from '../../support/schemas.js';

const form = (shape, query, base) => fromPairs(shape, new URLSearchParams(query), { base });
const QUANTITIES = ['qty[0]=1&qty[1]=&qty[2]=3', 'qty[]=1&qty[]=&qty[]=3', 'qty=1&qty=&qty=3'];

describe.each([
  ...inEachLibrary({
    Zod: { qty: z.array(z.int().nullable()) },
    Valibot: { qty: v.array(v.nullish(v.number())) },
    ArkType: { qty: '(number | null)[]' },
    Effect: { qty: E.Array(E.NullOr(E.Int)) },
    TypeBox: { qty: T.Array(T.Union([T.Integer(), T.Null()])) },
  }).map((each) => [null, ...each]),
  ...inEachLibrary({
    Zod: { qty: z.array(z.int().optional().describe('How many')) },
    Valibot: { qty: v.array(v.optional(v.number())) },
    Effect: { qty: E.Array(E.suspend(() => E.UndefinedOr(E.Int))) },
    TypeBox: { qty: T.Array(T.Union([T.Integer(), T.Undefined()])) },
  }).map((each) => [undefined, ...each]),
])('where an element may be %s, with %s', (hole, _, shape) => {
  const kept = { qty: [1, hole, 3] };

  test.each(QUANTITIES)('%s keeps its places', (query) => {
    expect(form(shape, query)).toStrictEqual(kept);
  });

  test.each([{ QTY: '1,,3,' }, { QTY__0: '1', QTY__1: '', QTY__2: '3', QTY__3: '' }])(
    '%j keeps its places',
    (env) => expect(fromEnv(shape, env, { base: {} })).toStrictEqual(kept),
  );

  test('a blank clears an element of the base, and one blank pair is no element', () => {
    expect(form(shape, 'qty[1]=', { qty: [1, 2, 3] })).toStrictEqual(kept);
    expect(form(shape, 'qty=')).toStrictEqual({});
  });
});

describe.each([
  ...inEachLibrary({
    Zod: { qty: z.array(z.int().optional().nonoptional()) },
    Valibot: { qty: v.array(v.number()) },
    // Its JSON Schema does not tell of the `undefined`.
    ArkType: { qty: '(number | undefined)[]' },
  }),
  ['a template', { qty: [0] }],
])('where no hole is seen, with %s', (_, shape) => {
  test.each(QUANTITIES)('%s moves no value, and leaves the blank to the schema', (query) => {
    expect(form(shape, query)).toStrictEqual({ qty: [1, undefined, 3] });
  });

  test.each(['qty[0]=1&qty[1]=', 'qty[]=1&qty[]=&qty[]='])('%s ends in a spare input', (query) => {
    expect(form(shape, query)).toStrictEqual({ qty: [1] });
  });
});

test.each(QUANTITIES)('%s throws where a template and a base give the result a type', (query) => {
  expect(errorOf(() => form({ qty: [0] }, query, { qty: [] })).message).toContain('has a blank');
});

test('a tuple keeps the place of a blank', () => {
  const shape = z.object({ at: z.tuple([z.int(), z.int().nullable(), z.int()]) });
  expect(form(shape, 'at=1&at=&at=3')).toEqual({ at: [1, null, 3] });
  expect(form(shape, 'at.0=1&at.1=&at.2=3')).toEqual({ at: [1, null, 3] });
  expect(form(shape, 'at=&at=2&at=3')).toStrictEqual({ at: [undefined, 2, 3] });
  expect(form(shape, 'at.0=&at.1=2', {})).toStrictEqual({ at: [undefined, 2] });
});

describe.each(
  inEachLibrary({
    Zod: {
      email: z.email().optional(),
      nick: z.string().min(1).optional(),
      note: z.string().optional(),
      name: z.string().min(1),
      age: z.int().nullable(),
      size: z.int().optional(),
    },
    Valibot: {
      email: v.optional(v.pipe(v.string(), v.email())),
      nick: v.optional(v.pipe(v.string(), v.nonEmpty())),
      note: v.optional(v.string()),
      name: v.pipe(v.string(), v.nonEmpty()),
      age: v.nullable(v.number()),
      size: v.optional(v.number()),
    },
    ArkType: {
      'email?': 'string.email',
      'nick?': 'string > 0',
      'note?': 'string',
      name: 'string > 0',
      age: 'number | null',
      'size?': 'number',
    },
    Effect: {
      email: E.optionalKey(E.String.check(E.isMinLength(3))),
      nick: E.optional(E.NonEmptyString),
      note: E.optional(E.String),
      name: E.NonEmptyString,
      age: E.NullOr(E.Int),
      size: E.optional(E.Int),
    },
    TypeBox: {
      email: T.Optional(T.String({ format: 'email' })),
      nick: T.Optional(T.String({ minLength: 1 })),
      note: T.Optional(T.String()),
      name: T.String({ minLength: 1 }),
      age: T.Union([T.Integer(), T.Null()]),
      size: T.Optional(T.Integer()),
    },
  }),
)('with %s', (_, shape) => {
  const stored = deepFreeze({ email: 'a@b.co', nick: 'a', note: 'a', name: 'A', age: 3, size: 4 });
  const BLANKS = { email: '', nick: '', note: '', age: '', size: '' };

  test('a blank pair is unset, unless its string can be empty or is required', () => {
    expect(fromPairs(shape, { ...BLANKS, name: '' })).toStrictEqual({ note: '', name: '' });
  });

  test('a blank variable is unset, whatever its type is', () => {
    expect(fromEnv(shape, { ...BLANKS, name: '' })).toStrictEqual({});
  });

  test('over a base, a blank pair clears its place, and the schema takes the result', () => {
    const cleared = fromPairs(shape, BLANKS, { base: stored });
    expect(cleared).toStrictEqual({ note: '', name: 'A', age: null });
    expect(parseWith(shape, cleared)).toEqual(cleared);
  });

  test('a required key is removed, and the schema objects', () => {
    const cleared = form(shape, 'name=', stored);
    expect('name' in cleared).toBe(false);
    expect(() => parseWith(shape, cleared)).toThrow();
  });

  test('a blank variable clears nothing', () => {
    expect(fromEnv(shape, BLANKS, { base: stored })).toStrictEqual(stored);
  });
});

test.each([
  [z.iso.date().optional(), {}],
  [z.url().default('https://example.org'), {}],
  [
    z
      .string()
      .regex(/^\p{L}+$/u)
      .optional(),
    {},
  ],
  [z.string().regex(/^a*$/).regex(/a/).optional(), {}],
  [z.string().regex(/^\d*$/).optional(), { x: '' }],
  [z.string().lowercase().optional(), { x: '' }],
  [z.email().or(z.literal('')).optional(), { x: '' }],
  [z.preprocess((text) => text || null, z.email().nullable()).optional(), { x: '' }],
])('a blank for the string %#', (x, layer) => {
  expect(form(z.object({ x }), 'x=')).toStrictEqual(layer);
});

test('a pattern that cannot be read refuses nothing', () => {
  const shape = standard({ properties: { x: { type: 'string', pattern: '(?P<a>b)' } } });
  expect(form(shape, 'x=')).toEqual({ x: '' });
});

describe('over a base', () => {
  const Post = z.object({
    ids: z.array(z.int()),
    size: z.int().default(10),
    limits: z.record(z.string(), z.int()),
    home: z.object({ zip: z.int().nullable(), city: z.string() }).nullish(),
  });
  const post = deepFreeze({ ids: [1, 2, 3], size: 5, limits: { eu: 1, us: 2 } });

  test.each([
    ['ids[1]=', { ids: [1, undefined, 3] }],
    ['ids[]=', { ids: [] }],
    ['ids[]=4&ids[]=', { ids: [4] }],
    ['ids[0]=7&ids[2]=9&ids[]=', { ids: [7, 9] }],
    ['limits.eu=', { limits: { us: 2 } }],
    ['limits.asia=', {}],
    ['size=&size=6', { size: 6 }],
    ['home=', { home: null }],
    ['home.zip=', {}],
    ['home.zip=&home.city=Oslo', { home: { zip: null, city: 'Oslo' } }],
    ['home=&home.city=Oslo', { home: { city: 'Oslo' } }],
  ])('%s', (query, changed) => {
    expect(form(Post, query, post)).toStrictEqual({ ...post, ...changed });
  });

  test('the schema fills a cleared key in', () => {
    expect(Post.parse(form(Post, 'size=', post)).size).toBe(10);
  });

  test('with a template, a blank clears nothing but a whole array', () => {
    expect(form(post, 'size=&ids[1]=', post)).toStrictEqual(post);
    expect(form(post, 'ids[]=', post).ids).toStrictEqual([]);
  });
});

describe.each(
  inEachLibrary({
    Zod: { cover: z.file().optional(), pages: z.array(z.file()).optional() },
    Valibot: { cover: v.optional(v.file()), pages: v.optional(v.array(v.file())) },
    ArkType: { 'cover?': 'File', 'pages?': 'File[]' },
  }),
)('a file input, with %s', (library, shape) => {
  const stored = { cover: new File(['a'], 'a'), pages: [new File(['b'], 'b')] };
  const sent = (name) => ['cover', 'pages'].map((field) => [field, new File([], name)]);

  test('with no file is unset, and leaves the stored file', () => {
    expect(fromPairs(shape, sent(''))).toStrictEqual({});
    expect(fromPairs(shape, sent(''), { base: stored })).toStrictEqual(stored);
  });

  test('with no file is unset when it comes through a multipart parser', async () => {
    const part =
      'Content-Disposition: form-data; name="cover"; filename=""\r\nContent-Type: application/octet-stream';
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    const body = await new Response(`--b\r\n${part}\r\n\r\n\r\n--b--\r\n`, { headers }).formData();
    expect([...body.keys()]).toEqual(['cover']);
    expect(fromPairs(shape, body, { base: stored })).toStrictEqual(stored);
  });

  test('with an empty file that has a name is taken', () => {
    const { cover, pages } = fromPairs(shape, sent('empty.txt'), { base: stored });
    expect([cover.name, pages.map(({ name }) => name)]).toEqual(['empty.txt', ['empty.txt']]);
  });

  test.runIf(library === 'Zod')('that arrives as an empty text leaves the stored file', () => {
    expect(form(shape, 'cover=&pages[]=', stored)).toStrictEqual(stored);
  });
});
