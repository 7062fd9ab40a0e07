// Variables and pairs, on generated schemas of five libraries.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import qs from 'qs';
import { describe, expect, test } from 'vitest';
import { envNames, fromEnv, fromPairs, get, merge, parsePath, paths, setIn } from 'surepath';
import { attempt } from '../support/arbitraries.js';
import { LIBRARIES, parseWith, PLANS, planBelow, valuesOf } from '../support/libraries.js';
import { deepFreeze, errorOf } from '../support/helpers.js';

const check = (cases, predicate) =>
  fc.assert(fc.property(cases, predicate), {
    seed: 20_261_225,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 500) / 5,
  });

const SETTINGS = PLANS.chain((plan) => fc.tuple(fc.constant(plan), valuesOf(plan)));

/** Each leaf's keys, value and plan. */
function leavesOf(plan, value, keys = []) {
  if (typeof value !== 'object' || value === null) return [{ keys, value, plan }];
  return Object.entries(value).flatMap(([key, child]) =>
    leavesOf(planBelow(plan, value, key), child, [...keys, Array.isArray(value) ? +key : key]),
  );
}

const capitals = (key) => (key === 'euWest2' ? key : String(key).toUpperCase());
const variablesOf = (leaves, spell = capitals) =>
  Object.fromEntries(
    leaves.map(({ keys, value }) => [`APP__${keys.map(spell).join('__')}`, String(value)]),
  );
const pairsOf = (leaves) =>
  leaves.map(({ keys: [first, ...rest], value }) => [
    first + rest.map((key) => `[${key}]`).join(''),
    String(value),
  ]);

const READERS = {
  fromEnv: (shape, leaves, base = {}) =>
    fromEnv(shape, variablesOf(leaves), { prefix: 'APP', base }),
  fromPairs: (shape, leaves, base) => fromPairs(shape, pairsOf(leaves), { base }),
};

const LAYERS = {
  ...READERS,
  fromEnv: (shape, leaves) => fromEnv(shape, variablesOf(leaves), { prefix: 'APP' }),
};

/** Settings, and new values for some of their leaves. A discriminator stays. */
const OVERRIDES = SETTINGS.chain(([plan, settings]) =>
  fc
    .shuffledSubarray(leavesOf(plan, settings).filter((leaf) => leaf.plan.kind !== 'literal'))
    .chain((leaves) =>
      fc.tuple(...leaves.map((leaf) => valuesOf(leaf.plan).map((value) => ({ ...leaf, value })))),
    )
    .map((leaves) => [plan, settings, leaves]),
);

const isOnWay = (keys, leaves) =>
  leaves.some((leaf) => isDeepStrictEqual(leaf.keys.slice(0, keys.length), keys));

describe.each(Object.entries(LIBRARIES))('with %s', (library, shapeOf) => {
  describe.each(Object.entries(READERS))('%s', (name, read) => {
    test('settings that are written out, read back and parsed are equal', () => {
      check(SETTINGS, ([plan, settings]) => {
        const shape = shapeOf(plan);
        const leaves = leavesOf(plan, settings).reverse();
        expect(parseWith(shape, read(shape, leaves))).toEqual(settings);
      });
    });

    test('over a base, the named places change and every other is the same object', () => {
      check(OVERRIDES, ([plan, settings, leaves]) => {
        const shape = shapeOf(plan);
        const base = deepFreeze(read(shape, leavesOf(plan, settings)));
        const result = read(shape, leaves, base);
        const expected = leaves.reduce((all, { keys, value }) => setIn(all, keys, value), settings);
        expect(parseWith(shape, result)).toEqual(expected);

        const places = leavesOf(plan, settings).flatMap(({ keys }) =>
          keys.map((_, depth) => keys.slice(0, depth + 1)),
        );
        for (const keys of places.filter((each) => !isOnWay(each, leaves))) {
          expect(get(result, keys)).toBe(get(base, keys));
        }
      });
    });

    test('after an error, the base is as it was', () => {
      check(OVERRIDES, ([plan, base, leaves]) => {
        const before = structuredClone(base);
        const wrong = [...leaves, { keys: ['ups'], value: 1 }];
        const shape = shapeOf({ ...plan, fields: { ...plan.fields, ups: { kind: 'level' } } });
        expect(errorOf(() => read(shape, wrong, base)).reason).toBe('malformed');
        expect(base).toEqual(before);
      });
    });

    test('where no index is named, the result is that of merge', () => {
      check(OVERRIDES, ([plan, base, leaves]) => {
        const shape = shapeOf(plan);
        const discriminators = leavesOf(plan, base).filter((leaf) => leaf.plan.kind === 'literal');
        const named = [...leaves, ...discriminators].filter(({ keys }) =>
          keys.every((key) => typeof key === 'string'),
        );
        expect(read(shape, named, base)).toStrictEqual(merge(base, LAYERS[name](shape, named)));
      });
    });
  });

  test('a parsed query is read like its pairs', () => {
    check(SETTINGS, ([plan, settings]) => {
      const shape = shapeOf(plan);
      // qs would make an array of a record whose key is a small number.
      const pairs = pairsOf(leavesOf(plan, settings)).map(([name, text]) => [
        name.replaceAll('[7]', '[700]'),
        text,
      ]);
      const parsed = qs.parse(String(new URLSearchParams(pairs)), { depth: 20 });
      expect(fromPairs(shape, parsed)).toEqual(fromPairs(shape, pairs));
    });
  });

  // The others' own conversions take only strings, so JSON's `true` is not what they expect.
  test.runIf(!['Valibot', 'ArkType', 'Effect'].includes(library))(
    'settings that are written out as JSON are equal',
    () => {
      check(SETTINGS, ([plan, settings]) => {
        const shape = shapeOf(plan);
        const env = Object.entries(settings).map(([key, value]) => [
          key,
          typeof value === 'string' ? value : JSON.stringify(value),
        ]);
        expect(parseWith(shape, fromEnv(shape, Object.fromEntries(env)))).toEqual(settings);
      });
    },
  );

  test.each(['__', '_', '.'])(
    'under %s, each name from envNames reads as its path',
    (separator) => {
      const options = { prefix: 'APP', separator };
      check(SETTINGS, ([plan, settings]) => {
        const shape = shapeOf(plan);
        const rows = envNames(shape, options);
        for (const { name, path } of rows) {
          const variable = name.replaceAll('<KEY>', 'EU').replaceAll('<N>', '0');
          const meant = path.replaceAll('<KEY>', 'eu').replaceAll('<N>', '0');
          const results = ['1', 'debug', 'a', 'b', '[]'].flatMap(
            (text) =>
              attempt(() => fromEnv(shape, { [variable]: text }, { ...options, base: {} }))
                .result ?? [],
          );
          const depth = parsePath(meant).length;
          // A required group starts empty.
          const isSet = (each) => each === meant || typeof get(results[0], each) !== 'object';
          expect(paths(results[0], { depth }).filter(isSet)).toEqual([meant]);
        }

        const fits = (keys, { path }) =>
          isDeepStrictEqual(
            path.split('.').map((key, depth) => (key.startsWith('<') ? keys[depth] : key)),
            keys,
          );
        const unlisted = leavesOf(plan, settings).filter(
          ({ keys }) => !rows.some((row) => fits(keys, row)),
        );
        expect(unlisted).toEqual([]);
      });
    },
  );
});
