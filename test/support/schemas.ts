// The same settings in three libraries.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { fromPairs } from 'surepath';

const zodRule = z.object({
  weight: z.number(),
  get rules() {
    return z.array(zodRule).optional();
  },
});
const zod = z
  .object({
    db: z
      .object({ host: z.string(), poolSize: z.int().default(5), password: z.string().optional() })
      .partial(),
    tls: z.boolean(),
    max: z.number().nullable(),
    ids: z.array(z.int()),
    tags: z.array(z.string()),
    level: z.enum(['info', 'debug']),
    workers: z.union([z.number(), z.literal('auto')]),
    hops: z.union([z.boolean(), z.number()]),
    id: z.union([z.string(), z.number()]),
    cache: z.union([z.literal(false), z.object({ ttl: z.number() })]),
    dbs: z.record(z.string(), z.object({ host: z.string() })),
    tokens: z.record(z.string(), z.string()),
    ups: z.array(z.object({ url: z.string(), weight: z.number().optional() })),
    pay: z.discriminatedUnion('via', [
      z.object({ via: z.literal('card'), fee: z.number() }),
      z.object({ via: z.literal('cash'), exact: z.boolean() }),
    ]),
    both: z.intersection(z.object({ count: z.number() }), z.object({ open: z.boolean() })),
    at: z.tuple([z.string(), z.number()]),
    rule: zodRule,
    since: z.coerce.date(),
    port: z.string().transform(Number),
    upload: z.file(),
  })
  .partial();

const integer = v.pipe(v.number(), v.integer());
const valibotRule = v.object({
  weight: v.number(),
  rules: v.optional(v.array(v.lazy(() => valibotRule))),
});
const valibot = v.partial(
  v.object({
    db: v.partial(
      v.object({ host: v.string(), poolSize: v.optional(integer, 5), password: v.string() }),
    ),
    tls: v.boolean(),
    max: v.nullable(v.number()),
    ids: v.array(integer),
    tags: v.array(v.string()),
    level: v.picklist(['info', 'debug']),
    workers: v.union([v.number(), v.literal('auto')]),
    hops: v.union([v.boolean(), v.number()]),
    id: v.union([v.string(), v.number()]),
    cache: v.union([v.literal(false), v.object({ ttl: v.number() })]),
    dbs: v.record(v.string(), v.object({ host: v.string() })),
    tokens: v.record(v.string(), v.string()),
    ups: v.array(v.object({ url: v.string(), weight: v.optional(v.number()) })),
    pay: v.variant('via', [
      v.object({ via: v.literal('card'), fee: v.number() }),
      v.object({ via: v.literal('cash'), exact: v.boolean() }),
    ]),
    both: v.intersect([v.object({ count: v.number() }), v.object({ open: v.boolean() })]),
    at: v.strictTuple([v.string(), v.number()]),
    rule: valibotRule,
    since: v.pipe(v.unknown(), v.toDate()),
    port: v.pipe(v.string(), v.transform(Number)),
    upload: v.file(),
  }),
);

const arktype = type({
  'db?': { 'host?': 'string', poolSize: 'number.integer = 5', 'password?': 'string' },
  'tls?': 'boolean',
  'max?': 'number | null',
  'ids?': 'number.integer[]',
  'tags?': 'string[]',
  'level?': "'info' | 'debug'",
  'workers?': "number | 'auto'",
  'hops?': 'boolean | number',
  'id?': 'string | number',
  'cache?': type({ ttl: 'number' }).or('false'),
  'dbs?': { '[string]': { host: 'string' } },
  'tokens?': { '[string]': 'string' },
  'ups?': type({ url: 'string', 'weight?': 'number' }).array(),
  'pay?': type({ via: "'card'", fee: 'number' }).or({ via: "'cash'", exact: 'boolean' }),
  'both?': type({ count: 'number' }).and({ open: 'boolean' }),
  'at?': ['string', 'number'],
  'rule?': scope({ rule: { weight: 'number', 'rules?': 'rule[]' } }).export().rule,
  'since?': type('Date').or('string.date.parse'),
  'port?': 'string.integer.parse',
  'upload?': 'File',
});

export const SCHEMAS = [
  ['Zod', zod],
  ['Valibot', toStandardJsonSchema(valibot)],
  ['ArkType', arktype],
];

export function issuesOf(schema, value) {
  return schema['~standard'].validate(value).issues?.map(({ message }) => message) ?? [];
}

/** A schema with this JSON Schema, for what the three do not emit. */
export function standard(jsonSchema) {
  return { '~standard': { version: 1, vendor: 'test', jsonSchema: { input: () => jsonSchema } } };
}

/** What a text becomes at a place that has this JSON Schema. */
export const readAs = (place, text) =>
  fromPairs(standard({ properties: { x: place } }), { x: text }).x;
