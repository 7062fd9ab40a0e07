// loadConfig, on generated schemas that have defaults at several levels.
import { inspect } from 'node:util';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { Effect, Schema as E } from 'effect';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { stringify, parse } from 'yaml';
import { z } from 'zod';
import { z as oldest } from 'zod-4.2';
import { envNames, flatten, get, loadConfig, parsePath, setIn } from 'surepath';
import { errorOf } from '../support/helpers.js';
import { forEffect } from '../support/libraries.js';

const check = (cases, predicate) =>
  fc.assert(fc.property(cases, predicate), {
    seed: 20_270_101,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 500) / 5,
  });

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const record = (model) => fc.record(model, { noNullPrototype: true });

const LEAVES = {
  word: fc.constantFrom('a', 'true', '5', 'x,y'),
  count: fc.nat(9),
  flag: fc.boolean(),
};

function valuesOf({ kind, fields, of }) {
  if (kind === 'group') return record(mapValues(fields, valuesOf));
  if (kind === 'array') return fc.array(valuesOf(of), { minLength: 1, maxLength: 3 });
  return kind === 'record' ? record({ perUser: valuesOf(of), eu: valuesOf(of) }) : LEAVES[kind];
}

const withDefault = (plans) =>
  plans.chain((plan) => valuesOf(plan).map((fallback) => ({ ...plan, fallback })));

/** Every setting has a default of its own, and a group may have another for it. */
const { group: PLANS } = fc.letrec((tie) => {
  const leaf = fc.constantFrom(...Object.keys(LEAVES)).map((kind) => ({ kind }));
  const collection = fc.record({
    kind: fc.constantFrom('array', 'record'),
    of: fc.oneof(leaf, tie('group')),
  });
  return {
    field: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'plan' },
      withDefault(leaf),
      tie('group'),
      withDefault(tie('group')),
      withDefault(collection),
    ),
    group: fc
      .dictionary(fc.constantFrom('db', 'poolSize', 'tls', 'max_age'), tie('field'), {
        minKeys: 1,
        maxKeys: 3,
      })
      .map((fields) => ({ kind: 'group', fields })),
  };
});

const defaultsOf = (plan) => plan.fallback ?? mapValues(plan.fields, defaultsOf);

function builderOf(parts) {
  const build = ({ kind, fields, of, fallback }) => {
    const schema =
      fields ? parts.group(mapValues(fields, build))
      : of ? parts[kind](build(of))
      : parts[kind];
    return fallback === undefined ? schema : parts.orElse(schema, fallback);
  };
  return build;
}

const zodOf = (z) =>
  builderOf({
    word: z.string().max(5),
    count: z.int(),
    flag: z.boolean(),
    group: z.object,
    array: z.array,
    record: (of) => z.record(z.string(), of),
    orElse: (schema, value) => schema.default(value),
  });
const valibot = builderOf({
  word: v.pipe(v.string(), v.regex(/^.{0,5}$/)),
  count: v.number(),
  flag: v.boolean(),
  group: v.object,
  array: v.array,
  record: (of) => v.record(v.string(), of),
  orElse: v.optional,
});
const effect = builderOf({
  word: E.String.check(E.isMaxLength(5)),
  count: E.Int,
  flag: E.Boolean,
  group: E.Struct,
  array: E.Array,
  record: (of) => E.Record(E.String, of),
  orElse: (schema, value) => schema.pipe(E.withDecodingDefault(Effect.succeed(value))),
});
const LIBRARIES = {
  Zod: zodOf(z),
  'Zod 4.2': zodOf(oldest),
  Valibot: (plan) => toStandardJsonSchema(valibot(plan)),
  ArkType: builderOf({
    word: type(/^.{0,5}$/),
    count: type('number'),
    flag: type('boolean'),
    group: (fields) => type(fields),
    array: (of) => of.array(),
    record: (of) => type({ '[string]': of }),
    orElse: (schema, value) => schema.default(() => structuredClone(value)),
  }),
  Effect: (plan) => forEffect(effect(plan)),
  'a template': defaultsOf,
};

/** A plan, with one of its settings and a new value for that. */
const CHANGES = PLANS.chain((plan) =>
  fc.constantFrom(...Object.entries(flatten(defaultsOf(plan)))).chain(([path, old]) => {
    const kind = { string: 'word', number: 'count', boolean: 'flag' }[typeof old];
    return LEAVES[kind].map((value) => ({ plan, path, value }));
  }),
);

/** The options that name one setting, in each source. A file can only give an array whole. */
function sourcesOf(defaults, path, value) {
  const keys = parsePath(path);
  const index = keys.findIndex((key) => /^\d$/.test(key));
  const named = index < 0 ? keys : keys.slice(0, index);
  const file = named.reduceRight(
    (child, key) => ({ [key]: child }),
    get(setIn(defaults, path, value), named),
  );
  const name = ['APP', ...keys]
    .join('__')
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toUpperCase();
  return [
    { files: { 'config.yaml': parse(stringify(file)) } },
    { env: { [name]: String(value) }, prefix: 'APP' },
    { args: [`${path}=${value}`] },
  ];
}

describe.each(Object.entries(LIBRARIES))('with %s', (library, shapeOf) => {
  test('naming one setting changes that setting and no other, in each of the three sources', () => {
    check(CHANGES, ({ plan, path, value }) => {
      const [shape, defaults] = [shapeOf(plan), defaultsOf(plan)];
      expect(loadConfig(shape)).toEqual(defaults);
      for (const options of sourcesOf(defaults, path, value)) {
        expect(loadConfig(shape, options)).toEqual(setIn(defaults, path, value));
      }
    });
  });

  test('each default that envNames lists is the one that loadConfig gives', () => {
    let listed = 0;
    check(PLANS, (plan) => {
      const shape = shapeOf(plan);
      const config = loadConfig(shape);
      for (const row of envNames(shape).filter(({ path }) => !path.includes('<'))) {
        listed++;
        expect([row.path, row.default]).toEqual([row.path, get(config, row.path)]);
      }
    });
    expect(listed).toBeGreaterThan(50);
  });

  test('no error contains a value', () => {
    check(CHANGES, ({ plan, path, value }) => {
      // A template takes a string of any length.
      if (library === 'a template' && typeof value === 'string') return;
      const shape = shapeOf(plan);
      for (const options of sourcesOf(defaultsOf(plan), path, 'Hunter2Secret')) {
        const error = errorOf(() => loadConfig(shape, options));
        expect(error.message).toContain(`'${path}'`);
        expect(inspect(error, { depth: null })).not.toMatch(/hunter2/i);
      }
    });
  });
});
