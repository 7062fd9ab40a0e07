import { randomUUID } from 'node:crypto';
import { Schema as E } from 'effect';
import T from 'typebox';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { type } from 'arktype';
import { envNames } from 'surepath';
import { errorOf, nested } from '../support/helpers.js';
import { forEffect, inEachLibrary } from '../support/libraries.js';

const lines = (shape, options) =>
  envNames(shape, options).map(
    ({ name, path, kind, required }) => `${name} ${path}: ${kind}${required ? '!' : ''}`,
  );

test("it lists a schema's variables in order", () => {
  const Rule = z.object({
    weight: z.number(),
    get rules() {
      return z.array(Rule);
    },
  });
  const shape = z.object({
    level: z.enum(['debug', 'info']),
    db: z.object({ poolSize: z.int().nullable(), tls: z.boolean().optional() }),
    proxy: z.object({ url: z.url() }).nullable(),
    cache: z.union([z.literal(false), z.object({ ttl: z.int() })]),
    hosts: z.array(z.string()),
    levels: z.array(z.literal([1, 2])).optional(),
    dbs: z.array(z.object({ host: z.string() })),
    limits: z.record(z.string(), z.int()),
    at: z.tuple([z.string(), z.int()]),
    since: z.coerce.date(),
    pay: z.discriminatedUnion('via', [
      z.object({ via: z.literal('card'), fee: z.number() }),
      z.object({ via: z.literal('cash') }),
    ]),
    both: z
      .object({ a: z.int() })
      .meta({ id: 'A' })
      .and(z.object({ b: z.int() })),
    rule: Rule,
  });
  expect(lines(shape, { prefix: 'APP' })).toEqual([
    "APP__LEVEL level: 'debug' | 'info'!",
    'APP__DB__POOL_SIZE db.poolSize: integer | null!',
    'APP__DB__TLS db.tls: boolean',
    'APP__PROXY__URL proxy.url: string',
    'APP__CACHE cache: false!',
    'APP__CACHE__TTL cache.ttl: integer',
    'APP__HOSTS hosts: array of strings!',
    'APP__HOSTS__<N> hosts.<N>: string',
    'APP__LEVELS levels: array of (1 | 2)',
    'APP__LEVELS__<N> levels.<N>: 1 | 2',
    'APP__DBS__<N>__HOST dbs.<N>.host: string',
    'APP__LIMITS__<KEY> limits.<KEY>: integer',
    'APP__AT at: array!',
    'APP__AT__0 at.0: string',
    'APP__AT__1 at.1: integer',
    'APP__SINCE since: any!',
    "APP__PAY__VIA pay.via: 'card' | 'cash'!",
    'APP__PAY__FEE pay.fee: number',
    'APP__BOTH__A both.a: integer!',
    'APP__BOTH__B both.b: integer!',
    'APP__RULE__WEIGHT rule.weight: number!',
    'APP__RULE__RULES__<N> rule.rules.<N>: object',
  ]);
});

test.each(
  inEachLibrary({
    Zod: { port: z.int().describe('Where').default(80) },
    Valibot: { port: v.optional(v.pipe(v.number(), v.integer(), v.description('Where')), 80) },
    ArkType: { port: type('number.integer').describe('Where').default(80) },
    Effect: { port: E.optionalKey(E.Int.annotate({ description: 'Where', default: 80 })) },
    TypeBox: { port: T.Integer({ description: 'Where', default: 80 }) },
  }),
)('with %s, a row has the default and the description', (_, shape) => {
  expect(envNames(shape)).toStrictEqual([
    {
      name: 'PORT',
      path: 'port',
      kind: 'integer',
      required: false,
      default: 80,
      description: 'Where',
    },
  ]);
});

test("a group's default reaches its keys, and an Effect struct is no record", () => {
  const db = z.object({ port: z.int() }).default({ port: 1 });
  expect(envNames(z.object({ db }))).toMatchObject([{ required: false, default: 1 }]);
  expect(lines(forEffect(E.Struct({ db: E.Struct({ on: E.Boolean }) })))).toEqual([
    'DB__ON db.on: boolean!',
  ]);
});

test("a template's values are the defaults, and its lists are given whole", () => {
  const template = { tls: false, rows: [{ id: 1 }], user: null };
  template.self = template;
  expect(envNames(template).map(({ name, kind, default: value }) => [name, kind, value])).toEqual([
    ['TLS', 'boolean', false],
    ['ROWS', 'array of objects', template.rows],
    ['USER', 'any', null],
    ['SELF', 'object', template],
  ]);
});

test.each([
  [{ a: 1 }, { prefix: 'VITE_' }, ['VITE_A a']],
  [{ a: 1 }, { prefix: 'APP.', separator: '.' }, ['APP.A a']],
  [{ api: { url: 1 }, apiUrl: 1 }, { separator: '_' }, ['API_URL api.url', 'APIURL apiUrl']],
  [{ a__b: 1, 'a.b': 1, straße: 1 }, {}, ['AB a__b', 'A.B a\\.b', 'straße straße']],
  [{ g: { aB: 1, a_b: 1, c: 1 }, dE: 1, d_e: 1 }, {}, ['G__C g.c', 'G g']],
])('for %j under %j, it gives only names that fromEnv reads', (template, options, names) => {
  expect(envNames(template, options).map(({ name, path }) => `${name} ${path}`)).toEqual(names);
});

test('it refuses what fromEnv does, and a shape with too many paths', () => {
  expect(errorOf(() => envNames({}, 'APP')).message).toContain('The options are');
  expect(errorOf(() => envNames([])).message).toContain('as the template');
  const shared = Array.from({ length: 30 }).reduce((below) => ({ a: below, b: below }), 1);
  expect(errorOf(() => envNames(shared)).reason).toBe('limit');
});

test("it lists the default that applies: a group's, a converted one, and none that is made anew", () => {
  const shape = z.object({
    mail: z.object({ tls: z.boolean().default(false) }).default({ tls: true }),
    debug: z.stringbool().default(true),
    id: z.string().default(() => randomUUID()),
  });
  expect(envNames(shape).map((row) => [row.name, row.default, row.required])).toEqual([
    ['MAIL__TLS', true, false],
    ['DEBUG', true, false],
    ['ID', undefined, false],
  ]);
  expect(envNames(type({ id: ['string', '=', () => randomUUID()] }))[0]).not.toHaveProperty(
    'default',
  );
});

test("an own name takes the place of the usual one, and a group's gets a row", () => {
  const shape = z.object({
    server: z.object({ port: z.int() }),
    by: z.record(z.string(), z.int()),
  });
  const names = { PORT: 'server.port', SERVER: 'server', EU: 'by.eu' };
  expect(lines(shape, { prefix: 'A', names })).toEqual([
    'PORT server.port: integer!',
    'A__BY__<KEY> by.<KEY>: integer',
    'SERVER server: object',
    'EU by.eu: integer',
  ]);
});

test('a template that is too deep meets the limit', () => {
  expect(errorOf(() => envNames(nested(5000))).reason).toBe('limit');
});
