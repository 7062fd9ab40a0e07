// One table of cases through real schemas, as variables and as pairs.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flatten, fromEnv, fromPairs, parsePath } from 'surepath';
import { check } from '../../support/arbitraries.js';
import { errorOf } from '../../support/helpers.js';
import { issuesOf, SCHEMAS, standard } from '../../support/schemas.js';

const nameOf = (path) =>
  `APP__${parsePath(path)
    .join('__')
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toUpperCase()}`;

const READERS = {
  fromPairs,
  fromEnv: (schema, pairs) =>
    fromEnv(schema, Object.fromEntries([...pairs].map(([path, text]) => [nameOf(path), text])), {
      prefix: 'APP',
      base: {},
    }),
};

const ACCEPTED = [
  ['db.poolSize=20&db.password=007', { db: { poolSize: 20, password: '007' } }],
  ['db.poolSize=&tls=&cache=', {}],
  ['tls=false', { tls: false }],
  ['max=10', { max: 10 }],
  ['max=null', { max: null }],
  ['max=1e21', { max: 1e21 }],
  ['ids=1', { ids: [1] }],
  ['ids.1=5&ids.0=9007199254740991', { ids: [9007199254740991, 5] }],
  ['level=debug', { level: 'debug' }],
  ['workers=auto', { workers: 'auto' }],
  ['workers=4', { workers: 4 }],
  ['hops=1', { hops: 1 }],
  ['hops=on', { hops: true }],
  ['id=12', { id: '12' }],
  ['cache=off', { cache: false }],
  ['cache.ttl=5', { cache: { ttl: 5 } }],
  ['dbs.main.host=a&dbs.17.host=b', { dbs: { main: { host: 'a' }, 17: { host: 'b' } } }],
  ['tokens.0=a&tokens.constructor=b', { tokens: { 0: 'a', constructor: 'b' } }],
  ['ups.1.url=b&ups.0.url=a&ups.0.weight=2', { ups: [{ url: 'a', weight: 2 }, { url: 'b' }] }],
  ['pay.via=cash&pay.exact=yes', { pay: { via: 'cash', exact: true } }],
  ['both.count=1&both.open=1', { both: { count: 1, open: true } }],
  ['at.1=2&at.0=1', { at: ['1', 2] }],
  [
    'rule.weight=1&rule.rules.0.weight=2&rule.rules.0.rules.0.weight=3',
    { rule: { weight: 1, rules: [{ weight: 2, rules: [{ weight: 3 }] }] } },
  ],
  ['since=2026-01-02', { since: '2026-01-02' }],
  ['port=80', { port: '80' }],
];

const REFUSED = [
  ['db.hots=hunter2', 'missing', /did you mean '(db\.host|APP__DB__HOST)'/],
  ['dbs.main.hots=hunter2', 'missing', /did you mean '(dbs\.main\.host|APP__DBS__MAIN__HOST)'/],
  [
    'rule.rules.0.wieght=1',
    'missing',
    /did you mean '(rule\.rules\.0\.weight|APP__RULE__RULES__0__WEIGHT)'/,
  ],
  ['ups.url=hunter2', 'missing', /ups/i],
  ['ups.length=0', 'missing', /ups/i],
  ['ups.-1.url=hunter2', 'missing', /ups/i],
  ['tls.more=1', 'missing', /tls/i],
  ['at.0=a&at.1=1&at.2=1', 'missing', /2/],
  ['at.1=2', 'index', /leaves a gap: the list has no element 0/],
  ['tls=hunter2', 'malformed', /must be true, false/],
  ['level=hunter2', 'malformed', /must be one of '(info', 'debug|debug', 'info)'$/],
  ['workers=hunter2', 'malformed', /must be 'auto', or a finite decimal number$/],
  ['db.poolSize=1.5', 'malformed', /must be an integer$/],
  ['db.poolSize=1234567890123456789', 'malformed', /must be an integer that needs no rounding$/],
  ['max=1234567890123456789', 'malformed', /needs no rounding, or null$/],
  ['cache=true', 'malformed', /must be false, or /],
  ['cache=false&cache.ttl=1', 'conflict', /both a value and keys below it/],
];

// A blank variable is unset.
const text = fc.string({ minLength: 1 });
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0);
const list = (item) => fc.array(item, { minLength: 1, maxLength: 12 });
const record = (model) => fc.record(model, { noNullPrototype: true });
const entries = (value) =>
  fc.dictionary(fc.stringMatching(/^[a-z\d]{1,5}$/), value, {
    minKeys: 1,
    maxKeys: 3,
    noNullPrototype: true,
  });
const { rule } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 3 },
    record({ weight: number }),
    record({ weight: number, rules: fc.array(tie('rule'), { minLength: 1, maxLength: 2 }) }),
  ),
}));
const SETTINGS = fc.record(
  {
    db: record({ host: text, poolSize: fc.maxSafeInteger() }),
    tls: fc.boolean(),
    max: fc.option(number),
    ids: list(fc.integer()),
    tags: list(text),
    workers: fc.oneof(number, fc.constant('auto')),
    hops: fc.oneof(fc.boolean(), fc.nat(2)),
    cache: fc.oneof(fc.constant(false), record({ ttl: number })),
    dbs: entries(record({ host: text })),
    ups: list(record({ url: text, weight: number })),
    pay: fc.oneof(
      record({ via: fc.constant('card'), fee: number }),
      record({ via: fc.constant('cash'), exact: fc.boolean() }),
    ),
    at: fc.tuple(text, number),
    rule,
  },
  { requiredKeys: [], noNullPrototype: true },
);

describe.each(Object.entries(READERS))('%s', (_, read) => {
  describe.each(SCHEMAS)('with %s', (_, schema) => {
    test.each(ACCEPTED)('%s', (query, layer) => {
      const result = read(schema, new URLSearchParams(query));
      expect(inspect(result, { depth: null, sorted: true })).toBe(
        inspect(layer, { depth: null, sorted: true }),
      );
      expect(issuesOf(schema, result)).toEqual([]);
    });

    test.each(REFUSED)('refuses %s', (query, reason, message) => {
      const error = errorOf(() => read(schema, new URLSearchParams(query)));
      expect([error.reason, error.message]).toEqual([reason, expect.stringMatching(message)]);
      expect(inspect(error, { depth: null })).not.toContain('hunter2');
    });

    test('settings that are written out come back equal, and pass their schema', () => {
      check(SETTINGS, (settings) => {
        const pairs = Object.entries(flatten(settings)).map(([path, value]) => [
          path,
          String(value),
        ]);
        const result = read(schema, pairs.reverse());
        expect(result).toEqual(settings);
        expect(issuesOf(schema, result)).toEqual([]);
      });
    });

    test('follows a recursive schema to the limit of a path', () => {
      const pairsOf = (levels) => [[`rule.${'rules.0.'.repeat(levels)}weight`, '1']];
      expect(Object.keys(flatten(read(schema, pairsOf(499))))).toEqual([pairsOf(499)[0][0]]);
      expect(errorOf(() => read(schema, pairsOf(500))).reason).toBe('limit');
    });
  });

  const NUMBER = { type: 'number' };
  test.each([
    ['a list of types', { type: ['boolean', 'null'] }, 'a=null', null],
    [
      'an intersection that narrows',
      { allOf: [{ type: ['string', 'number'] }, NUMBER, { minimum: 0 }] },
      'a=1',
      1,
    ],
    ['an enum beside a string', { anyOf: [{ type: 'string' }, { enum: [0, null] }] }, 'a=0', 0],
    ['a reference with an escape', { $ref: '#/$defs/x~1y%20z' }, 'a=1', 1],
    ['a union that holds itself', { anyOf: [{ $ref: '#/properties/a' }, NUMBER] }, 'a=1', 1],
    ['a reference to the root', { $ref: '#' }, 'a.a.b=1', { a: { b: 1 } }],
    ['a reference to another document', { $ref: 'other.json' }, 'a.x.0=1', { x: ['1'] }],
    ['keys by pattern', { patternProperties: { '^x': NUMBER } }, 'a.x1=1', { x1: 1 }],
    [
      'keys from an enum',
      { propertyNames: { enum: ['euWest'] }, additionalProperties: NUMBER },
      'a.euWest=1',
      { euWest: 1 },
    ],
    [
      'a tuple with a rest',
      { prefixItems: [{ type: 'string' }], items: NUMBER },
      'a.0=1&a.1=1',
      ['1', 1],
    ],
  ])('follows %s', (_, a, query, expected) => {
    const schema = standard({ properties: { a, b: NUMBER }, $defs: { 'x/y z': NUMBER } });
    expect(read(schema, new URLSearchParams(query))).toEqual({ a: expected });
  });

  test.each([
    [
      'a bare object beside its members',
      { type: 'object', oneOf: [{ properties: { b: NUMBER } }] },
    ],
    ['a key that is never allowed', { properties: { c: { not: {} } } }],
    ['a key outside an enum', { propertyNames: { enum: ['b'] }, additionalProperties: NUMBER }],
  ])('lets no other key through %s', (_, a) => {
    expect(errorOf(() => read(standard({ properties: { a } }), [['a.c', '1']])).reason).toBe(
      'missing',
    );
  });
});
