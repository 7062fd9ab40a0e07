import { parse } from 'node:querystring';
import { inspect } from 'node:util';
import convict from 'convict';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv, fromPairs, merge, PathError, unflatten } from 'surepath';
import { check } from '../support/arbitraries.js';
import { deepFreeze, errorOf } from '../support/helpers.js';
import { SCHEMAS } from '../support/schemas.js';

const [[, schema]] = SCHEMAS;
const read = (query, options) => fromPairs(schema, new URLSearchParams(query), options);

test.each([
  ['tags=a,b', { tags: ['a,b'] }],
  ['tags=["a"]', { tags: ['["a"]'] }],
  ['ids=1&ids=&ids=2', { ids: [1, undefined, 2] }],
  ['ids[]=1&ids[]=', { ids: [1] }],
  ['ids[]=', { ids: [] }],
  ['tags[]=y&tags[]=', { tags: ['y'] }],
  ['tags[]=&tags[]=y', { tags: ['', 'y'] }],
  ['$ACTION_ID_7f=&$ACTION_1:0=x&tls=on', { tls: true }],
  ['ids[]=1&ids[7]=2', { ids: [2, 1] }],
  ['at=1&at=2', { at: ['1', 2] }],
  ['ups[3000000000][url]=b&ups.2.url=a', { ups: [{ url: 'a' }, { url: 'b' }] }],
  ['tokens[0]=a&tokens["x.y"]=b', { tokens: { 0: 'a', 'x.y': 'b' } }],
  ['tls=false&tls=on', { tls: true }],
  ['ups.0.weight=', {}],
])('%s', (query, layer) => {
  expect(read(query)).toEqual(layer);
});

test('a list beside another kind is made only where one value does not do', () => {
  const either = z.object({
    to: z.string().or(z.array(z.string())),
    ids: z.array(z.int()).nullable(),
  });
  expect(fromPairs(either, ['to=a', 'ids=1'])).toEqual({ to: 'a', ids: [1] });
  expect(fromPairs(either, ['to=a', 'to=b', 'ids=null'])).toEqual({ to: ['a', 'b'], ids: null });
});

test('takes strings, records, maps and parsed queries', () => {
  const layer = { db: { host: 'a=b' }, ids: [1, 2] };
  for (const pairs of [
    ['db.host=a=b', 'ids=1', 'ids=2'],
    { 'db.host': 'a=b', ids: [1, 2], tls: undefined },
    new Map([
      [['db', 'host'], 'a=b'],
      ['ids.0', '1'],
      ['ids.1', 2],
    ]),
    parse('db.host=a%3Db&ids=1&ids=2'),
  ]) {
    expect(fromPairs(schema, pairs)).toEqual(layer);
  }
});

test('a file stays, alone or as one element', () => {
  const form = new FormData();
  for (const name of ['cover', 'pages']) form.append(name, new File([], name));
  const Book = z.object({ cover: z.file(), pages: z.array(z.file()) });
  const { cover, pages } = Book.parse(fromPairs(Book, form));
  expect([cover.name, pages.map(({ name }) => name)]).toEqual(['cover', ['pages']]);
});

test('takes a template, whose first element stands for all', () => {
  const defaults = deepFreeze({ db: { port: 1, user: null }, rows: [{ on: false }] });
  expect(
    merge(defaults, fromPairs(defaults, new URLSearchParams('db.port=2&db.user=ann&rows[4].on=1'))),
  ).toEqual({
    db: { port: 2, user: 'ann' },
    rows: [{ on: true }],
  });
  expect(errorOf(() => fromPairs(defaults, ['db.user.name=a'])).reason).toBe('missing');
});

test('where the schema allows anything, it nests as unflatten does', () => {
  const pairs = new URLSearchParams(
    'a.r.5=x&a.r.1=y&a.n=1&a.n=2&a.t[]=z&a.m.1=p&a.m.k=q&a.e["4"]=r',
  );
  expect(fromPairs(z.object({ a: z.unknown() }), pairs)).toEqual(
    unflatten(pairs, { gaps: 'close' }),
  );
});

test('one error lists every problem, and shows no value', () => {
  const pairs = [
    'db.hots=hunter2',
    'tls[]=1',
    'a[=hunter2',
    'db={"host":"hunter2"}',
    'ids=1,2',
    'hunter2',
    'hunter2==',
  ];
  const error = errorOf(() => fromPairs(schema, pairs));
  expect(error.message.split('\n  ')).toEqual([
    '7 pairs are wrong:',
    "'db.hots' is no known path; did you mean 'db.host'?",
    "'tls[]' names no list",
    'Path is malformed at position 1: a[',
    "pair 6 has no '='; write path=value",
    'pair 7 names no known path',
    "'db' must be given by its keys, since a text is not read as JSON",
    "'ids' must be an integer",
  ]);
  expect(error).toMatchObject({ reason: 'missing', path: 'db.hots', reached: ['db'], key: 'hots' });
  expect(inspect(error, { depth: null })).not.toContain('hunter2');
});

test("with unknown: 'ignore', it drops other names, and still refuses a wrong value", () => {
  const options = { unknown: 'ignore' };
  expect(read('tls=1&_csrf=x&a[=1&db.hots=1&tokens.__proto__=1', options)).toEqual({ tls: true });
  expect(errorOf(() => read('tls=maybe', options)).reason).toBe('malformed');
});

test.each([
  [() => fromPairs(schema, 'tls=1'), 'Expected a record or pairs, got a string'],
  [() => fromPairs(schema, [1]), 'Expected a [path, value] pair, got a number'],
  [() => fromPairs(schema, [], 'ignore'), 'The options are'],
  [() => fromPairs(schema, [], { unknown: 'drop' }), 'The option unknown'],
  [() => fromPairs(schema, [[{}, '1']]), 'not a string or key list'],
  [
    () => fromPairs(schema, { db: Object.freeze({}), 'db.host': 'a' }),
    'both a value and keys below it',
  ],
  [() => fromPairs(schema, ['at=a', 'at=1', 'at=2']), 'must be given at most 2 times'],
])('bad argument %#', (call, message) => {
  expect(errorOf(call).message).toContain(message);
});

describe('on untrusted names', () => {
  const open = z.record(z.string(), z.unknown());

  test.each(['__proto__.x', 'a[__proto__][x]', 'a["__proto__"]', 'a.\\__proto__[]'])(
    'refuses %s',
    (name) => {
      expect(errorOf(() => fromPairs(open, [[name, '1']])).reason).toBe('unsafe');
    },
  );

  test('no name reaches a prototype, or throws another error', () => {
    const piece = fc.constantFrom(
      '__proto__',
      'constructor',
      'prototype',
      'toString',
      'length',
      'ups',
      'dbs',
      'ids',
      '0',
      '9',
      '.',
      '.',
      '[',
      ']',
      '[]',
      '\\',
      '"',
    );
    const name = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
    const snapshot = () =>
      [Object.prototype, Array.prototype, Object, {}.toString].map(Reflect.ownKeys);
    const before = snapshot();
    check(fc.tuple(fc.constantFrom(open, schema), fc.array(name)), ([shape, names]) => {
      try {
        const layer = fromPairs(
          shape,
          names.map((each) => [each, '1']),
          { unknown: 'ignore' },
        );
        expect(inspect(JSON.parse(JSON.stringify(layer)), { depth: null })).toBe(
          inspect(layer, { depth: null }),
        );
      } catch (error) {
        if (!(error instanceof PathError)) throw error;
      }
      expect(snapshot()).toEqual(before);
    });
  });

  test.each([
    [[['a.'.repeat(1000), '1']]],
    [[['a'.repeat(100_001), '1']]],
    [Array.from({ length: 300 }, (_, index) => [String(index).padStart(20_000, 'k'), '1'])],
  ])('input past a limit is refused, also where unknown names are ignored: %#', (pairs) => {
    expect(errorOf(() => fromPairs(open, pairs, { unknown: 'ignore' })).reason).toBe('limit');
  });
});

describe('beside convict', () => {
  const Settings = z.object({ port: z.int(), tls: z.boolean(), ids: z.array(z.int()) });
  const theirs = (env, args = []) =>
    convict(
      {
        port: { format: 'int', default: 1, env: 'APP__PORT', arg: 'port' },
        tls: { format: Boolean, default: false, env: 'APP__TLS' },
        ids: { format: Array, default: [], env: 'APP__IDS' },
      },
      { env, args },
    )
      .validate({ allowed: 'strict' })
      .getProperties();
  const ours = (env, pairs = []) =>
    merge(
      { port: 1, tls: false, ids: [] },
      fromEnv(Settings, env, { prefix: 'APP' }),
      fromPairs(Settings, pairs),
    );

  test('plain values agree, and an argument wins over a variable', () => {
    const env = { APP__PORT: '2', APP__TLS: 'true' };
    expect(ours(env, ['port=3'])).toEqual(theirs(env, ['--port', '3']));
  });

  test('it converts otherwise', () => {
    const env = { APP__TLS: '0', APP__IDS: '1,2' };
    expect([theirs(env), ours(env)]).toMatchObject([
      { tls: true, ids: ['1', '2'] },
      { tls: false, ids: [1, 2] },
    ]);
  });

  test('it lets pass what we refuse', () => {
    expect(theirs({ APP__PROT: '2' }, ['--prot', '3']).port).toBe(1);
    expect(theirs({ APP__PORT: '80a' }).port).toBe(80);
    const calls = [
      () => ours({ APP__PROT: '2' }),
      () => ours({}, ['prot=3']),
      () => ours({ APP__PORT: '80a' }),
    ];
    expect(calls.map((call) => errorOf(call).reason)).toEqual(['missing', 'missing', 'malformed']);
  });
});
