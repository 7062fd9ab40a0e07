// Overrides that land on a base.
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv, fromPairs } from 'surepath';
import { deepFreeze, errorOf, problemsOf } from '../../support/helpers.js';

const Settings = z.object({
  hosts: z.array(z.string()),
  ports: z.array(z.int()),
  spare: z.array(z.string()).optional(),
  dbs: z.array(z.object({ host: z.string(), password: z.string().optional(), pool: z.int() })),
  db: z.object({ host: z.string(), tls: z.object({ on: z.boolean(), ca: z.string() }) }),
  at: z.tuple([z.string(), z.int()]),
  meta: z.unknown(),
});
const base = deepFreeze({
  hosts: ['a', 'b', 'c'],
  ports: [1, 2],
  dbs: [
    { host: 'a', pool: 1 },
    { host: 'b', pool: 2 },
  ],
  db: { host: 'a', tls: { on: true, ca: 'ca' } },
  at: ['a', 1],
  meta: { byId: { 5: 'a', 6: 'b' }, list: ['a', 'b'] },
  undeclared: { since: new Date(0) },
});
const [first, second] = base.dbs;
const pairs = (query, over = base) =>
  fromPairs(Settings, new URLSearchParams(query), { base: over });
const env = (variables, over = base) => fromEnv(Settings, variables, { base: over });

describe.each([
  ['a pair', (path, text) => pairs([[path, text]])],
  ['a variable', (path, text) => env({ [path.replaceAll('.', '__').toUpperCase()]: text })],
])('%s', (_, read) => {
  test.each([
    ['hosts.2', 'X', { hosts: ['a', 'b', 'X'] }],
    ['hosts.3', 'X', { hosts: ['a', 'b', 'c', 'X'] }],
    ['spare.0', 'X', { spare: ['X'] }],
    ['dbs.0.password', 'p', { dbs: [{ ...first, password: 'p' }, second] }],
    ['dbs.1.password', 'p', { dbs: [first, { ...second, password: 'p' }] }],
    ['dbs.2.host', 'c', { dbs: [first, second, { host: 'c' }] }],
    ['db.tls.on', 'off', { db: { host: 'a', tls: { on: false, ca: 'ca' } } }],
    ['at.1', '2', { at: ['a', 2] }],
    ['hosts', 'X', { hosts: ['X'] }],
    ['meta.byId.5', 'X', { meta: { ...base.meta, byId: { 5: 'X', 6: 'b' } } }],
    ['meta.list.1', 'X', { meta: { ...base.meta, list: ['a', 'X'] } }],
  ])('%s=%s changes only its place', (path, text, changed) => {
    expect(read(path, text)).toStrictEqual({ ...base, ...changed });
  });

  test.each([
    ['hosts.4', 3],
    ['hosts.3000000000', 3],
    ['spare.1', 0],
    ['dbs.3.host', 2],
  ])('%s is refused, since it would leave a gap', (path, next) => {
    expect(problemsOf(() => read(path, 'X'))).toEqual([
      expect.stringMatching(`^index: .* leaves a gap: the list has no element ${next}$`),
    ]);
  });

  test('shares what it does not change, and gives a new root', () => {
    const result = read('dbs.1.host', 'X');
    const same = read('dbs.1.host', 'b');
    expect([result.dbs[0] === first, result.db === base.db, result.dbs === base.dbs]).toEqual([
      true,
      true,
      false,
    ]);
    expect([same.dbs === base.dbs, same === base]).toEqual([true, false]);
  });
});

test.each([
  ['hosts[]=X&hosts[]=Y', { hosts: ['X', 'Y'] }],
  ['hosts=X&hosts=Y', { hosts: ['X', 'Y'] }],
  ['hosts[4]=E&hosts[3]=D', { hosts: ['a', 'b', 'c', 'D', 'E'] }],
  ['hosts[]=D&hosts[0]=A', { hosts: ['A', 'b', 'c', 'D'] }],
  ['meta.list["1"]=X', { meta: { ...base.meta, list: ['a', 'X'] } }],
  ['ports[2]=&ports[3]=4&ports[9]=', { ports: [1, 2, undefined, 4] }],
  ['dbs[2][pool]=&dbs[3][host]=d', { dbs: [first, second, undefined, { host: 'd' }] }],
])('the form %s', (query, changed) => {
  expect(pairs(query)).toStrictEqual({ ...base, ...changed });
});

test.each([
  [{ HOSTS: 'X,Y' }, { hosts: ['X', 'Y'] }],
  [{ DBS: '[{"host":"X"}]', DBS__0__POOL: '9' }, { dbs: [{ host: 'X', pool: 9 }] }],
  [{ DB: '{"tls":{"on":false}}' }, { db: { host: 'a', tls: { on: false, ca: 'ca' } } }],
  [{ DB: '{"host":"X"}', DB__TLS__CA: 'Y' }, { db: { host: 'X', tls: { on: true, ca: 'Y' } } }],
  [{ DBS__0: '{"pool":9}' }, { dbs: [{ ...first, pool: 9 }, second] }],
  [{ PORTS__0: '', DBS__1__POOL: '', PORTS__2: '' }, {}],
])('the variables %j', (variables, changed) => {
  expect(env(variables)).toStrictEqual({ ...base, ...changed });
});

test('with a base, a template takes an index too', () => {
  expect(fromEnv(base, { DBS__1__POOL: '9' }, { base }).dbs).toEqual([
    first,
    { ...second, pool: 9 },
  ]);
  expect(
    errorOf(() => fromEnv(base, { A__DBS__1__PORT: '9' }, { prefix: 'A', base })).message,
  ).toMatch(/give it a default/);
});

test('a group replaces null or a leaf, and an object keeps its prototype', () => {
  expect(pairs('db.host=X', { db: null })).toEqual({ db: { host: 'X' } });
  expect(pairs('hosts.0=X', { hosts: 'a' })).toEqual({ hosts: ['X'] });
  const db = Object.assign(Object.create(null), { port: 1 });
  expect(Object.getPrototypeOf(pairs('db.host=X', { db }).db)).toBe(null);
});

test('an instance is shared, and is never copied, which would lose its private fields', () => {
  const db = new (class Database {
    host = 'a';
  })();
  expect(pairs('hosts=X', { db }).db).toBe(db);
  expect(errorOf(() => pairs('db.host=X', { db }))).toMatchObject({
    reason: 'unsafe',
    reached: ['db'],
  });
  expect(db.host).toBe('a');
});

test('only what the input names is read in the base, which may have a cycle', () => {
  const unread = new Proxy({}, { ownKeys: expect.unreachable, get: expect.unreachable });
  const over = { dbs: [unread, { host: 'b' }], spare: unread };
  over.meta = over;
  expect(pairs('dbs.1.host=X', over).dbs[1]).toEqual({ host: 'X' });
  expect(env({ DBS__1__HOST: 'X' }, over).meta).toBe(over);
});

test.each([
  [null, 'null'],
  [[], 'an array'],
  ['{}', 'a string'],
])('the base %j is refused', (over, kind) => {
  for (const call of [() => pairs('', over), () => env({}, over)]) {
    expect(errorOf(call).message).toBe(`Expected a plain object as the base, got ${kind}`);
  }
});
