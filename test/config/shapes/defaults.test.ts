// Naming a part of a default keeps the rest, in each library.
import { type } from 'arktype';
import { Effect, Schema as E } from 'effect';
import T from 'typebox';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as oldest } from 'zod-4.2';
import { envNames, fromEnv, fromPairs, loadConfig } from 'surepath';
import { errorOf } from '../../support/helpers.js';
import { forEffect, inEachLibrary } from '../../support/libraries.js';

const [MAIL, LIMITS, HOSTS] = [
  { port: 465, tls: true },
  { perUser: 10, perIp: 100 },
  ['a', 'b', 'c'],
];
const ALL = { mail: MAIL, limits: LIMITS, hosts: HOSTS };
const orElse = (schema, value) => schema.pipe(E.withDecodingDefault(Effect.succeed(value)));
const inZod = (z) => ({
  mail: z.object({ port: z.int(), tls: z.boolean().default(false) }).default(MAIL),
  limits: z.record(z.string(), z.int()).default(LIMITS),
  hosts: z.array(z.string()).default(HOSTS),
});

describe.each([
  ['Zod 4.2', oldest.object(inZod(oldest))],
  ...inEachLibrary({
    Zod: inZod(z),
    Valibot: {
      mail: v.optional(v.object({ port: v.number(), tls: v.optional(v.boolean(), false) }), MAIL),
      limits: v.optional(v.record(v.string(), v.number()), () => LIMITS),
      hosts: v.optional(v.array(v.string()), HOSTS),
    },
    ArkType: {
      mail: type({ port: 'number', tls: 'boolean = false' }).default(() => MAIL),
      limits: type({ '[string]': 'number' }).default(() => LIMITS),
      hosts: type('string[]').default(() => HOSTS),
    },
    Effect: {
      mail: orElse(E.Struct({ port: E.Int, tls: orElse(E.Boolean, false) }), MAIL),
      limits: orElse(E.Record(E.String, E.Int), LIMITS),
      hosts: orElse(E.Array(E.String), HOSTS),
    },
    TypeBox: {
      mail: T.Optional(
        T.Object({ port: T.Integer(), tls: T.Boolean({ default: false }) }, { default: MAIL }),
      ),
      limits: T.Optional(T.Record(T.String(), T.Integer(), { default: LIMITS })),
      hosts: T.Optional(T.Array(T.String(), { default: HOSTS })),
    },
  }),
])('with %s', (library, shape) => {
  const CASES = [
    [{ MAIL__PORT: '1' }, 'mail.port=1', { mail: { port: 1, tls: true } }],
    [{ MAIL: '{"port":1}' }, 'mail[port]=1', { mail: { port: 1, tls: true } }],
    [{ LIMITS__PER_USER: '99' }, 'limits.perUser=99', { limits: { perUser: 99, perIp: 100 } }],
    [{ HOSTS__0: 'x' }, 'hosts.0=x', { hosts: ['x', 'b', 'c'] }],
    [{ HOSTS__3: 'x' }, 'hosts[3]=x', { hosts: ['a', 'b', 'c', 'x'] }],
  ];

  test.each(CASES)('%j keeps the rest, over a base', (env, word, changed) => {
    expect([fromEnv(shape, env, { base: {} }), fromPairs(shape, [word], { base: {} })]).toEqual([
      changed,
      changed,
    ]);
    expect(JSON.stringify(ALL)).toBe(
      '{"mail":{"port":465,"tls":true},"limits":{"perUser":10,"perIp":100},"hosts":["a","b","c"]}',
    );
  });

  test.each(CASES)('%j is refused without a base', (env, word) => {
    for (const read of [() => fromEnv(shape, env), () => fromPairs(shape, [word])]) {
      expect(errorOf(read).message).toContain('use loadConfig, or pass the option base');
    }
  });

  test.runIf(library !== 'TypeBox').each(CASES)(
    '%j keeps the rest, in loadConfig',
    (env, word, changed) => {
      for (const options of [{ env }, { args: [word] }, { files: { file: changed } }]) {
        expect(loadConfig(shape, options)).toEqual({ ...ALL, ...changed });
      }
    },
  );

  test('a whole value needs no base, a blank names nothing, and a form is all that there is', () => {
    const env = { MAIL: '{"port":1,"tls":false}', HOSTS: 'x', LIMITS__PER_IP: '' };
    expect(fromEnv(shape, env)).toEqual({ mail: { port: 1, tls: false }, hosts: ['x'] });
    expect(fromEnv(shape, { MAIL__PORT: '', HOSTS__0: '' }, { base: {} })).toEqual({});
    expect(fromPairs(shape, new URLSearchParams('mail.port=1&hosts[0]=x'))).toEqual({
      mail: { port: 1 },
      hosts: ['x'],
    });
  });

  test("envNames lists the group's default", () => {
    expect(envNames(shape).find(({ name }) => name === 'MAIL__TLS').default).toBe(true);
  });
});

describe.each([
  ['4.2', oldest],
  ['today', z],
])('with Zod %s', (_, z) => {
  const group = z.object({
    wait: z.int().transform((seconds) => seconds * 1000),
    tls: z.stringbool(),
    n: z.int(),
  });

  test.each([
    [group.pick({ wait: true, n: true }), { wait: 5000, n: 1 }],
    [group.pick({ tls: true, n: true }), { tls: true, n: 1 }],
  ])('a default that is no input is not laid under a part of it (%#)', (inner, output) => {
    const shape = z.object({ g: inner.default(output) });
    expect(loadConfig(shape)).toEqual({ g: output });
    for (const options of [{ env: { G__N: '2' } }, { files: { file: { g: { n: 2 } } } }]) {
      expect(errorOf(() => loadConfig(shape, options)).message).toContain('.prefault');
    }
  });

  test('it may be replaced whole, or be declared as input', () => {
    const output = { wait: 5000, tls: true, n: 1 };
    const env = { G__WAIT: '1', G__TLS: 'no', G__N: '2' };
    expect(loadConfig(z.object({ g: group.default(output) }), { env }).g).toEqual({
      wait: 1000,
      tls: false,
      n: 2,
    });
    const shape = z.object({ g: group.prefault({ wait: 5, tls: 'yes', n: 1 }) });
    expect(loadConfig(shape, { env: { G__N: '2' } }).g).toEqual({ ...output, n: 2 });
  });

  test('a date in a default stays a date', () => {
    const shape = z.object({
      g: z.object({ at: z.date(), n: z.int() }).default({ at: new Date(5), n: 1 }),
    });
    expect(loadConfig(shape, { env: { G__N: '2' } }).g).toEqual({ at: new Date(5), n: 2 });
  });

  test('a default that throws makes a setting required', () => {
    const token = z
      .string()
      .default(() => expect.unreachable())
      .describe('From the vault');
    const Node = z.object({
      token,
      get next() {
        return Node.optional();
      },
    });
    expect(loadConfig(Node, { env: { TOKEN: 'a', NEXT__TOKEN: 'b' } })).toEqual({
      token: 'a',
      next: { token: 'b' },
    });
    expect(envNames(Node)[0]).toMatchObject({ name: 'TOKEN', required: true });
    expect(errorOf(() => loadConfig(Node)).reason).toBe('callback');
  });

  test('a schema that is also used through describe keeps its conversion and its default', () => {
    const flag = z.preprocess((value) => value === 'true', z.boolean());
    const { mail } = inZod(z);
    const shape = z.object({ a: flag, b: flag.describe('B'), c: mail, d: mail.describe('D') });
    const env = { A: 'true', B: 'true', C__PORT: '1', D__PORT: '1' };
    const changed = { port: 1, tls: true };
    expect(loadConfig(shape, { env })).toEqual({ a: true, b: true, c: changed, d: changed });
  });

  test("another member of a union gets none of the default's keys", () => {
    const member = (kind, port, more) =>
      z.strictObject({ kind: z.literal(kind), port: z.int().default(port), ...more });
    const union = z.discriminatedUnion('kind', [
      member('pg', 5432, { ssl: z.boolean() }),
      member('mysql', 3306),
    ]);
    const shape = z.object({ db: union.default({ kind: 'pg', port: 6543, ssl: true }) });
    for (const options of [
      { env: { DB__KIND: 'mysql' } },
      { files: { file: { db: { kind: 'mysql' } } } },
    ]) {
      expect(loadConfig(shape, options).db).toEqual({ kind: 'mysql', port: 3306 });
    }
    expect(loadConfig(shape, { env: { DB__KIND: 'pg', DB__SSL: '0' } }).db).toEqual({
      kind: 'pg',
      port: 6543,
      ssl: false,
    });
  });
});

test.each(
  inEachLibrary({
    Valibot: {
      g: v.optional(v.object({ at: v.optional(v.date()), n: v.number() }), {
        at: new Date(5),
        n: 1,
      }),
    },
    ArkType: { g: type({ 'at?': 'Date', n: 'number' }).default(() => ({ at: new Date(5), n: 1 })) },
  }),
)('with %s, a date in a default stays a date', (_, shape) => {
  expect(loadConfig(shape, { env: { G__N: '2' } }).g).toEqual({ at: new Date(5), n: 2 });
});

test("a default that only Effect's runtime can give is not laid under a part of it", () => {
  const g = E.Struct({ a: E.Int, b: E.optional(E.Int) }).pipe(
    E.withDecodingDefault(Effect.sync(() => ({ a: 1, b: 2 }))),
  );
  expect(errorOf(() => loadConfig(forEffect(E.Struct({ g })), { env: { G__A: '2' } })).reason).toBe(
    'conflict',
  );
});

test.each([
  ...inEachLibrary({
    Valibot: {
      n: v.nonNullable(v.nullable(v.nonOptional(v.optional(v.number())))),
      list: v.array(v.number()),
    },
    Effect: { n: E.Int, list: E.NonEmptyArray(E.Int) },
  }),
])('with %s, a wrapper and an array that must not be empty are read', (_, shape) => {
  expect(fromPairs(shape, new URLSearchParams('n=1&list[2]=2&list[5]=3'))).toEqual({
    n: 1,
    list: [2, 3],
  });
  expect(errorOf(() => fromEnv(shape, { A__LSIT: '1' }, { prefix: 'A' })).message).toContain(
    "did you mean 'A__LIST'?",
  );
});
