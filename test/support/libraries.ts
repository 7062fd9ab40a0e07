// Generated schemas of settings, built in five libraries, and values that fit them.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { Ajv } from 'ajv';
import { type } from 'arktype';
import { Schema as E } from 'effect';
import fc from 'fast-check';
import T from 'typebox';
import * as v from 'valibot';
import { z } from 'zod';

const KEYS = ['db', 'poolSize', 'apiURL', 'log-level', 'max_age', 'v2'];
const mapFields = (fields, change) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, change(field, key)]));

/** A plan says what a schema is in any library. A `flag` and a `count` convert for themselves. */
export const { group: PLANS } = fc.letrec((tie) => {
  const leaf = fc
    .constantFrom('string', 'integer', 'boolean', 'level', 'flag', 'notFlag', 'count', 'nullable')
    .map((kind) => ({ kind }));
  const fields = fc.dictionary(fc.constantFrom(...KEYS), tie('any'), { minKeys: 1, maxKeys: 3 });
  return {
    any: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'plan' },
      leaf,
      leaf,
      tie('group'),
      fc.record({ kind: fc.constantFrom('array', 'record'), of: fc.oneof(leaf, tie('group')) }),
      fc.record({ kind: fc.constant('union'), a: fields, b: fields }),
    ),
    group: fields.map((each) => ({ kind: 'group', fields: each })),
  };
});

const memberOf = (plan, via) => ({
  kind: 'group',
  fields: { via: { kind: 'literal', via }, ...plan[via] },
});

/** What each leaf of a place is, given the value that is there. */
export const planBelow = (plan, value, key) =>
  plan.of ?? (plan.kind === 'union' ? memberOf(plan, value.via) : plan).fields[key];

function builderOf(parts) {
  const build = (plan) => {
    if (plan.kind === 'group') return parts.group(mapFields(plan.fields, build));
    if (plan.kind === 'union') {
      return parts.union(['a', 'b'].map((via) => build(memberOf(plan, via))));
    }
    if (plan.kind === 'literal') return parts.literal(plan.via);
    return plan.of ? parts[plan.kind](build(plan.of)) : parts[plan.kind];
  };
  return build;
}

const record = (model) => fc.record(model, { noNullPrototype: true });
// Texts that look like other kinds are the ones that a wrong reading changes.
const TEXTS = fc.constantFrom('5', 'true', 'null', 'a,b', '[1]', ' x ', 'plain');

export const valuesOf = builderOf({
  string: TEXTS,
  integer: fc.integer({ min: -3, max: 99 }),
  boolean: fc.boolean(),
  level: fc.constantFrom('debug', 'info'),
  flag: fc.boolean(),
  notFlag: fc.boolean(),
  count: fc.nat(9),
  nullable: fc.option(fc.nat(9)),
  literal: fc.constant,
  array: (of) => fc.array(of, { minLength: 1, maxLength: 3 }),
  record: (of) =>
    fc.dictionary(fc.constantFrom('eu', 'us', '7', 'euWest2'), of, {
      minKeys: 1,
      maxKeys: 3,
      noNullPrototype: true,
    }),
  group: record,
  union: (members) => fc.oneof(...members),
});

const isTrue = (text) => text === 'true';
const isNotFalse = (text) => text !== 'false';
const valibotInteger = v.pipe(v.number(), v.integer());

const zod = builderOf({
  string: z.string(),
  integer: z.int(),
  boolean: z.boolean(),
  level: z.enum(['debug', 'info']),
  flag: z.preprocess(isTrue, z.boolean()),
  notFlag: z.preprocess(isNotFalse, z.boolean()),
  count: z.preprocess((value) => (value === '' ? undefined : value), z.int()),
  nullable: z.int().nullable(),
  literal: z.literal,
  array: z.array,
  record: (of) => z.record(z.string(), of),
  group: z.strictObject,
  union: (members) => z.discriminatedUnion('via', members),
});
const valibot = builderOf({
  string: v.string(),
  integer: valibotInteger,
  boolean: v.boolean(),
  level: v.picklist(['debug', 'info']),
  flag: v.pipe(v.string(), v.transform(isTrue)),
  notFlag: v.pipe(v.unknown(), v.transform(isNotFalse)),
  count: v.pipe(v.string(), v.toNumber()),
  nullable: v.nullable(valibotInteger),
  literal: v.literal,
  array: v.array,
  record: (of) => v.record(v.string(), of),
  group: v.strictObject,
  union: (members) => v.variant('via', members),
});
const arktype = builderOf({
  string: type('string'),
  integer: type('number.integer'),
  boolean: type('boolean'),
  level: type("'debug' | 'info'"),
  flag: type('string').pipe(isTrue),
  notFlag: type('string').pipe(isNotFalse),
  count: type('string.integer.parse'),
  nullable: type('number.integer | null'),
  literal: type.unit,
  array: (of) => of.array(),
  record: (of) => type({ '[string]': of }),
  group: (fields) => type(fields),
  union: ([one, other]) => one.or(other),
});
const effect = builderOf({
  string: E.String,
  integer: E.Int,
  boolean: E.Boolean,
  level: E.Literals(['debug', 'info']),
  flag: E.Boolean,
  notFlag: E.Boolean,
  count: E.FiniteFromString,
  nullable: E.NullOr(E.Int),
  literal: E.Literal,
  array: E.Array,
  record: (of) => E.Record(E.String, of),
  group: E.Struct,
  union: (members) => E.Union(members),
});
const typebox = builderOf({
  string: T.String(),
  integer: T.Integer(),
  boolean: T.Boolean(),
  level: T.Enum(['debug', 'info']),
  flag: T.Boolean(),
  notFlag: T.Boolean(),
  count: T.Integer(),
  nullable: T.Union([T.Integer(), T.Null()]),
  literal: T.Literal,
  array: T.Array,
  record: (of) => T.Record(T.String(), of),
  group: T.Object,
  union: T.Union,
});

export const forEffect = (schema) => E.toStandardJSONSchemaV1(E.toStandardSchemaV1(schema));

/** The library's own verdict on a value: its output, or a throw. */
export function parseWith(shape, value) {
  if (!shape['~standard']) {
    const ajv = new Ajv({
      strict: false,
      validateFormats: false,
      validateSchema: false,
      meta: false,
    });
    if (!ajv.validate(shape, value)) throw new Error(ajv.errorsText());
    return value;
  }
  const result = shape['~standard'].validate(value);
  if (result.issues) throw new Error(result.issues.map(({ message }) => message).join());
  return result.value;
}

/** From a plan to what `fromEnv` and `fromPairs` take. */
export const LIBRARIES = {
  Zod: zod,
  Valibot: (plan) => toStandardJsonSchema(valibot(plan)),
  ArkType: arktype,
  Effect: (plan) => forEffect(effect(plan)),
  TypeBox: typebox,
};

/** The object with some fields, in each library for which they are given. */
export function inEachLibrary(fields) {
  const objects = {
    Zod: z.object,
    Valibot: (entries) => toStandardJsonSchema(v.object(entries)),
    ArkType: type,
    Effect: (entries) => forEffect(E.Struct(entries)),
    TypeBox: T.Object,
  };
  return Object.entries(fields).map(([library, entries]) => [library, objects[library](entries)]);
}
