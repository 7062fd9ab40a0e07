import { runInNewContext } from 'node:vm';
import { Util } from 'config/lib/util.js';
import convict from 'convict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { merge, set } from 'surepath';
import { attempt, check, data } from '../../support/arbitraries.js';
import { deepFreeze, Door, errorOf, nested, whilePolluted } from '../../support/helpers.js';

const [door, symbol] = [new Door(), Symbol('key')];

test.each([
  [{ origins: ['a', 'b'] }, [{ origins: ['mine'] }], { origins: ['mine'] }],
  [{ db: { host: 'a' } }, [{ db: {} }, { db: undefined }, null, undefined], { db: { host: 'a' } }],
  [
    { db: { host: 'a', port: 1 } },
    [{ db: { port: 2 } }, { db: { port: 3 } }],
    { db: { host: 'a', port: 3 } },
  ],
  [{ cache: false }, [{ cache: { ttl: 5, max: undefined } }], { cache: { ttl: 5 } }],
  [{ cache: false, list: [1] }, [{ cache: {}, list: {} }], { cache: {}, list: {} }],
  [{ a: { b: 1 }, c: { d: 1 } }, [{ a: null, c: 0 }], { a: null, c: 0 }],
  [{ a: { width: 1 }, b: door }, [{ a: door, b: {} }], { a: door, b: door }],
  [{ a: { b: 1 } }, [runInNewContext('({ a: { c: 2 } })')], { a: { b: 1, c: 2 } }],
  [
    {},
    [{ 'a.b': 1, [symbol]: 2, toString: { x: 3 } }],
    { 'a.b': 1, [symbol]: 2, toString: { x: 3 } },
  ],
])('case %#', (base, layers, merged) => {
  expect(merge(deepFreeze(base), ...layers.map(deepFreeze))).toStrictEqual(merged);
});

test('shares no plain object or array with its arguments, but keeps an instance', () => {
  const base = deepFreeze({ ui: { theme: 'a' }, rows: [{ n: 1 }], door, [symbol]: {} });
  const layer = deepFreeze({ list: [[{ n: 2 }]], added: { on: true } });
  const merged = merge(base, layer);
  for (const path of ['ui.theme', 'rows.0.n', 'list.0.0.n', 'added.on', [symbol, 'n']]) {
    set(merged, path, 'x');
  }
  expect([base.ui.theme, layer.list[0][0].n, merged.door === door]).toEqual(['a', 2, true]);
});

test('copies a cycle of the base, and any depth', () => {
  const merged = merge({ loop, deep: nested(50_000) });
  expect([merged.loop === loop, merged.loop.self.again === merged.loop]).toEqual([false, true]);
});

test.each([door, new Map([['a', 1]]), new URL('https://example.org')])(
  'lays no keys over %o',
  (p) => {
    expect(errorOf(() => merge({ p }, { p: { a: 3 } }))).toMatchObject({
      reason: 'unsafe',
      reached: ['p'],
    });
  },
);

test('ignores what other code has put on Object.prototype', () => {
  const polluted = { value: { admin: true }, enumerable: true };
  const merged = whilePolluted(Object.prototype, 'user', polluted, () =>
    merge({}, { user: { id: 1 } }),
  );
  expect(merged).toEqual({ user: { id: 1 } });
});

test('visits an object that a layer holds many times once', () => {
  const diamonds = Array.from({ length: 60 }).reduce((child) => ({ left: child, right: child }), {
    id: 1,
  });
  const merged = merge({}, diamonds);
  expect(merged.left).toBe(merged.right);
  expect(merge({ a: { x: 1 }, b: { y: 1 } }, { a: diamonds, b: diamonds }).b.y).toBe(1);
});

const loop = { secret: 'hunter2' };
loop.self = { again: loop };

test.each([
  [JSON.parse('{"db":{"__proto__":{"a":"hunter2"}}}'), 'unsafe', "Path 'db.__proto__' failed"],
  [loop, 'cycle', "'self.again' is an object that contains itself"],
  [nested(1001), 'limit', 'nested over 1000 levels'],
  [['hunter2'], 'malformed', 'Expected a plain object as layer 2, got an array'],
  ['hunter2', 'malformed', 'got a string'],
  [false, 'malformed', 'got a boolean'],
  [door, 'malformed', 'got an instance'],
])('refusal %#', (layer, reason, message) => {
  const error = errorOf(() => merge({}, {}, layer));
  expect([error.reason, error.message]).toEqual([reason, expect.stringContaining(message)]);
  expect(error.message + JSON.stringify(error)).not.toContain('hunter2');
});

test('takes 1,000 levels, and only a plain base', () => {
  expect(JSON.stringify(merge({}, nested(1000)))).toBe(JSON.stringify(nested(1000)));
  expect(errorOf(() => merge(null, {})).message).toBe(
    'Expected a plain object as the base, got null',
  );
});

describe('properties', () => {
  test('no input changes, and a layer applied twice changes nothing more', () => {
    check(data, data, (base, layer) => {
      const once = merge(deepFreeze(base), deepFreeze(layer));
      expect(merge(once, layer)).toEqual(once);
      expect(merge(base, layer, layer)).toEqual(once);
    });
  });

  test('no prototype is reached', () => {
    const key = fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString', 'a');
    const shared = [Object, Object.prototype, Object.prototype.toString, Function.prototype];
    const describeShared = () => shared.map((each) => Object.getOwnPropertyDescriptors(each));
    const before = describeShared();
    check(data, fc.array(key, { minLength: 1, maxLength: 4 }), (base, keys) => {
      const layer = JSON.parse(keys.reduceRight((text, name) => `{"${name}":${text}}`, '{"x":1}'));
      const { refused, result } = attempt(() => merge(base, layer));
      expect(refused).toBe(keys.includes('__proto__') ? 'unsafe' : undefined);
      if (result) expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    });
    expect(describeShared()).toEqual(before);
  });
});

describe('beside node-config and convict', () => {
  const defaults = () => ({ db: { host: 'a', port: 1 }, origins: ['a', 'b'], cache: false });
  const withNodeConfig = (...layers) => Util.extendDeep(defaults(), ...layers);
  const withConvict = (...layers) => {
    const setting = (value) => ({ default: value, format: '*' });
    const { db, origins, cache } = defaults();
    const schema = {
      db: { host: setting(db.host), port: setting(db.port) },
      origins: setting(origins),
      cache: setting(cache),
    };
    return layers
      .reduce((loaded, layer) => loaded.load(layer), convict(schema, { env: {}, args: [] }))
      .getProperties();
  };

  test.each([
    { origins: ['mine'] },
    { origins: [] },
    { db: {} },
    { db: { port: 2 } },
    { db: { host: null } },
    { cache: { ttl: 5 } },
  ])('all three agree on %j', (layer) => {
    const ours = merge(defaults(), layer);
    expect([withNodeConfig(layer), withConvict(layer)]).toEqual([ours, ours]);
  });

  test('they let undefined erase a default', () => {
    const layer = { db: { host: undefined } };
    expect(
      [withNodeConfig(layer), withConvict(layer), merge(defaults(), layer)].map(
        ({ db }) => db.host,
      ),
    ).toEqual([undefined, undefined, 'a']);
  });

  test('node-config merges an instance into an object', () => {
    const layer = { db: Object.assign(new Door(), { port: 2 }) };
    expect([withNodeConfig(layer).db.host, merge(defaults(), layer).db.host]).toEqual([
      'a',
      undefined,
    ]);
  });

  test('all three merge an object into the one that an earlier layer started', () => {
    const layers = [{ cache: { ttl: 5 } }, { cache: { max: 9 } }];
    const { cache } = merge(defaults(), ...layers);
    expect([withNodeConfig(...layers).cache, withConvict(...layers).cache]).toEqual([cache, cache]);
  });
});

test('a later layer changes one place of an object that an earlier one held twice', () => {
  const pool = { limits: { size: 1 } };
  const merged = merge({}, { main: pool, spare: pool }, { main: { limits: { size: 2 } } });
  expect(merged).toEqual({ main: { limits: { size: 2 } }, spare: { limits: { size: 1 } } });
  expect(pool).toEqual({ limits: { size: 1 } });
});

test('many layers give what one after another do', () => {
  const layers = deepFreeze(
    Array.from({ length: 50 }, (_, index) => ({ a: { [`k${index % 7}`]: { [index]: index } } })),
  );
  const base = deepFreeze({ a: { k0: {} }, b: {} });
  expect(merge(base, ...layers)).toEqual(
    layers.reduce((merged, layer) => merge(merged, layer), base),
  );
});

test('a group of the base that one layer leaves as it is, the next does not write into', () => {
  const base = { db: { port: 1 } };
  expect([merge(base, { db: { port: 1 } }, { db: { port: 2 } }), base]).toEqual([
    { db: { port: 2 } },
    { db: { port: 1 } },
  ]);
});
