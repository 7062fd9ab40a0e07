import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatten, fromEnv, merge } from 'surepath';
import { check } from '../support/arbitraries.js';
import { deepFreeze, errorOf } from '../support/helpers.js';

const template = deepFreeze({
  db: { host: 'localhost', poolSize: 5, password: undefined },
  apiURL: '',
  'log-level': 'info',
  debug: true,
  origins: ['a'],
  ports: [80],
  hosts: [{ name: 'a' }],
  none: [],
  since: new Date(0),
});
const read = (env, options) => fromEnv(template, env, { prefix: 'APP', ...options });

test.each([
  ['APP__DB__POOL_SIZE', '20', { db: { poolSize: 20 } }],
  ['app__db__poolsize', ' -1.5e3 ', { db: { poolSize: -1500 } }],
  ['APP__DB__POOL_SIZE', '.25', { db: { poolSize: 0.25 } }],
  ['APP__DB__POOL_SIZE', 20, { db: { poolSize: 20 } }],
  ['APP__DEBUG', ' on ', { debug: true }],
  ['APP__ORIGINS', ' ["x"]', { origins: ['x'] }],
  ['APP__API_URL', ' 007 ', { apiURL: ' 007 ' }],
  ['APP__LOG_LEVEL', 'debug', { 'log-level': 'debug' }],
  ...['true', '1', 'YES', 'On'].map((text) => ['APP__DEBUG', text, { debug: true }]),
  ...['false', '0', 'No', 'OFF', false].map((text) => ['APP__DEBUG', text, { debug: false }]),
  ['APP__ORIGINS', 'x, y,', { origins: ['x', 'y'] }],
  ['APP__ORIGINS', '["x,y"]', { origins: ['x,y'] }],
  ['APP__ORIGINS', '[]', { origins: [] }],
  ['APP__PORTS', '1,2', { ports: [1, 2] }],
  ['APP__HOSTS', '[{"name":"b"}]', { hosts: [{ name: 'b' }] }],
  ['APP__NONE', 'x,y', { none: ['x', 'y'] }],
  ['APP__DB', '{"host":"b"}', { db: { host: 'b' } }],
  ['APP__DB__PASSWORD', 'a123', { db: { password: 'a123' } }],
  ['\uFEFFAPP__DEBUG', '0', { debug: false }],
  ['# A comment\n\nAPP__DEBUG ', '0', { debug: false }],
  ...['DEBUG', 'PORTS', 'DB', 'DB__HOST', 'DB__POOL_SIZE', 'DB__PASSWORD'].map((name) => [
    `APP__${name}`,
    '',
    {},
  ]),
  ['APP__DEBUG', undefined, {}],
  ['APPLE__DEBUG', '1', {}],
  ['DEBUG', '1', {}],
])('%s=%s', (name, text, layer) => {
  expect(read({ [name]: text })).toStrictEqual(layer);
});

test('without a prefix, other variables are ignored', () => {
  expect(fromEnv(template, { ...process.env, DEBUG: '0', DB__HOTS: 'x', DB__HOST: 'b' })).toEqual({
    debug: false,
    db: { host: 'b' },
  });
});

test('takes another separator, also one that keys hold', () => {
  expect(read({ 'APP.DB.POOL_SIZE': '1' }, { separator: '.' })).toEqual({ db: { poolSize: 1 } });
  expect(read({ APP_DB_POOL_SIZE: '1' }, { separator: '_' })).toEqual({ db: { poolSize: 1 } });
  expect(read({ APP__DEBUG: '0' }, { prefix: 'APP__' })).toEqual({ debug: false });
  expect(
    fromEnv({ api: { url: '' }, apiUrl: '' }, { API_URL: 'a', APIURL: 'b' }, { separator: '_' }),
  ).toEqual({ api: { url: 'a' }, apiUrl: 'b' });
});

test("a key's own variable wins over the JSON for its group, in either order", () => {
  const pairs = Object.entries({ APP__DB__HOST: 'own', APP__DB: '{"host":"b","poolSize":1}' });
  for (const env of [pairs, [...pairs].reverse()].map(Object.fromEntries)) {
    expect(read(env)).toEqual({ db: { host: 'own', poolSize: 1 } });
  }
});

test.each([
  ['APP__DB__HOTS', "names no setting; did you mean 'APP__DB__HOST'?"],
  ['APP__BD__POOL_SIZE', "did you mean 'APP__DB__POOL_SIZE'?"],
  ['APP__DB_POOL_SIZE', "did you mean 'APP__DB__POOL_SIZE'?"],
  ['APP__API__URL', "did you mean 'APP__API_URL'?"],
  ['APP_DEBUG', "did you mean 'APP__DEBUG'?"],
  ['APP_DB_HOST', "did you mean 'APP__DB__HOST'?"],
  ['APP__DEBUG__MORE', 'names no setting'],
  ['APP__CONSTRUCTOR__PROTOTYPE__X', 'names no setting'],
  ['APP____PROTO____X', 'names no setting'],
  ['APP__', 'names no setting'],
])('refuses the name %s', (name, message) => {
  expect(errorOf(() => read({ [name]: '1' }))).toMatchObject({
    reason: 'missing',
    path: name,
    message: expect.stringContaining(message),
  });
});

test.each([
  ...['hunter2', '0x10', '1e999', 'NaN', '1,5', ' '].map((text) => [
    'DB__POOL_SIZE',
    text,
    'a finite decimal number',
  ]),
  ['DEBUG', 'hunter2', 'true, false, 1, 0, yes, no, on or off'],
  ...['1,hunter2', '["hunter2"]', '[hunter2', '[1e999]'].map((text) => [
    'PORTS',
    text,
    'a list of numbers, as JSON or separated by commas',
  ]),
  ['HOSTS', 'hunter2', 'a list of objects, as JSON'],
  ...['hunter2', '["hunter2"]', 'null'].map((text) => ['DB', text, 'an object, as JSON']),
  ['DB', '{"hunter2":{"__proto__":1}}', "an object without the key '__proto__'"],
  ['DEBUG', { hunter2: 1 }, 'text'],
])('refuses %s=%s, and does not show it', (name, text, kind) => {
  const error = errorOf(() => read({ [`APP__${name}`]: text }));
  expect([error.reason, error.message]).toEqual([
    'malformed',
    expect.stringContaining(`'APP__${name}' must be ${kind}`),
  ]);
  expect(inspect(error, { depth: null })).not.toContain('hunter2');
});

test('one error lists every problem', () => {
  const env = { DEBGU: '1', DEBUG: 'x', A_B: '1', PORT: '1', port: '2' };
  const prefixed = Object.fromEntries(
    Object.entries(env).map(([name, text]) => [`APP__${name}`, text]),
  );
  const error = errorOf(() =>
    fromEnv({ debug: true, aB: 1, a_b: 1, port: 1 }, prefixed, { prefix: 'APP' }),
  );
  expect(error.message.split('\n  ')).toEqual([
    '4 variables are wrong:',
    "'APP__DEBGU' names no setting; did you mean 'APP__DEBUG'?",
    "'APP__DEBUG' must be true, false, 1, 0, yes, no, on or off",
    "'APP__A_B' can mean 'aB' or 'a_b'",
    "'APP__port' names the same setting as 'APP__PORT'",
  ]);
  expect(error.cause.map(({ reason }) => reason)).toEqual([
    'missing',
    'malformed',
    'conflict',
    'conflict',
  ]);
});

test.each([
  [() => fromEnv([], {}), 'as the template, got an array'],
  [() => fromEnv({}, undefined), 'Expected a record of variables, got undefined'],
  [() => fromEnv({}, {}, 'APP'), 'The options are'],
  [() => fromEnv({}, {}, { prefix: 1 }), 'The option prefix'],
  [() => fromEnv({}, {}, { separator: '' }), 'The option separator'],
])('bad argument %#', (call, message) => {
  expect(errorOf(call).message).toContain(message);
});

test('settings that are written out as variables come back equal', () => {
  const pairOf = (values) => fc.tuple(values, values);
  const leaf = fc.oneof(
    pairOf(fc.string({ minLength: 1 })),
    pairOf(fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)),
    pairOf(fc.boolean()),
    fc.tuple(fc.constant(['']), fc.array(fc.string())),
    fc.tuple(fc.constant([0]), fc.array(fc.integer())),
  );
  const key = fc.constantFrom('db', 'poolSize', 'apiURL', 'log-level', 'max_age', 'valueOf', 'v2');
  const side = (pairs, index) =>
    Object.fromEntries(Object.entries(pairs).map(([name, pair]) => [name, pair[index]]));
  const { group } = fc.letrec((tie) => ({
    group: fc
      .dictionary(key, fc.oneof({ maxDepth: 3 }, leaf, tie('group')), { minKeys: 1, maxKeys: 4 })
      .map((pairs) => [side(pairs, 0), side(pairs, 1)]),
  }));
  check(group, ([defaults, settings]) => {
    const env = Object.entries(flatten(settings, { leaf: Array.isArray })).map(([path, value]) => [
      `APP__${path
        .replace(/([a-z])([A-Z])/g, '$1_$2')
        .replaceAll('.', '__')
        .toUpperCase()}`,
      typeof value === 'string' ? value : JSON.stringify(value),
    ]);
    expect(merge(defaults, fromEnv(defaults, Object.fromEntries(env), { prefix: 'APP' }))).toEqual(
      settings,
    );
  });
});

const TRUTH = 'true, false, 1, 0, yes, no, on or off';

test.each([
  ...['only', 'upon', 'none', 'casino'].map((text) => [true, text, TRUTH]),
  [['a'], '[1]', 'a list of strings, as JSON or separated by commas'],
  [[true], '[1]', 'a list of booleans, as JSON or separated by commas'],
  [[], '[', 'a list, as JSON or separated by commas'],
  [[{}], '{}', 'a list of objects, as JSON'],
  [[[1]], '1', 'a list of lists, as JSON'],
])('in place of %j, the text %j must be %s', (example, text, expected) => {
  expect(errorOf(() => fromEnv({ a: example }, { A: text }))).toMatchObject({
    message: `1 variable is wrong:\n  'A' must be ${expected}`,
    reached: ['a'],
  });
});

test('a name that is near no setting gets no did-you-mean', () => {
  expect(errorOf(() => read({ APP__WEATHER: '1' }))).toMatchObject({
    message:
      "1 variable is wrong:\n  'APP__WEATHER' names no setting; a template knows only its own keys, so give it a default or pass a schema",
    reached: [],
  });
});

test('a separator may have letters, in either case', () => {
  const env = { DB_X_HOST: 'a', db_x_poolsize: '2' };
  expect(fromEnv(template, env, { separator: '_x_' })).toEqual({ db: { host: 'a', poolSize: 2 } });
});

test("a template's key __proto__ is no setting", () => {
  expect(Reflect.ownKeys(fromEnv(JSON.parse('{"__proto__":"a"}'), { PROTO: 'b' }))).toEqual([]);
});

test('a variable without the prefix is not read', () => {
  const env = {
    get OTHER() {
      throw new Error('read');
    },
  };
  expect(read(env)).toEqual({});
});

test('a variable of the process wins over one that a file has left with a byte order mark', () => {
  expect(read({ '\uFEFFAPP__DEBUG': '0', APP__DEBUG: '1' })).toEqual({ debug: true });
});

test.each([
  [{ tls: null }, { TLS: 'false' }, 'give it a default of its kind, or pass a schema'],
  [{ pin: undefined }, { PIN: '007' }, 'give it a default of its kind'],
  [{ ids: [] }, { IDS: '1,2' }, 'give it a default of its kind'],
  [{ since: new Date(0) }, { SINCE: 'today' }, 'pass a schema that converts it'],
  [{ id: 0 }, { ID: '912345678901234567' }, 'needs no rounding'],
  [{ n: 1n }, { N: '1.5' }, 'must be an integer'],
  [{ db: { port: 1 } }, { DB: '{"port":"1"}' }, "has a string at 'port'"],
])('the template %o does not guess at %j', (shape, env, message) => {
  expect(errorOf(() => fromEnv(shape, env)).message).toContain(message);
});

test("a template's bigint stays one, and JSON says what an empty array holds", () => {
  const env = { N: '912345678901234567', IDS: '[1,2]', ALL: '1,2' };
  expect(fromEnv({ n: 1n, ids: [], all: [0n] }, env)).toEqual({
    n: 912345678901234567n,
    ids: [1, 2],
    all: [1n, 2n],
  });
});
