import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv } from 'surepath';
import { errorOf, nested } from '../../support/helpers.js';
import { SCHEMAS } from '../../support/schemas.js';

const FILES = { '/secret': 'hunter2\r\n', '/lines': 'a\n\n', '/number': '7\n' };
function readFile(path) {
  if (path in FILES) return FILES[path];
  throw Object.assign(new Error(`no such file: ${path}`), { code: 'ENOENT' });
}

describe.each(SCHEMAS)('with %s', (_, schema) => {
  const read = (env, options) =>
    fromEnv(
      schema,
      Object.fromEntries(Object.entries(env).map(([name, text]) => [`APP_${name}`, text])),
      {
        prefix: 'APP_',
        readFile,
        ...options,
      },
    );

  test.each([
    [
      { IDS: '1, 2', TAGS: '["a,b"]', AT: '1,2' },
      { ids: [1, 2], tags: ['a,b'], at: ['1', 2] },
    ],
    [{ CACHE: '{"ttl":1}' }, { cache: { ttl: 1 } }],
    [
      { DBS__euWest__HOST: 'a', DBS__EU_NORTH__HOST: 'b' },
      { dbs: { euWest: { host: 'a' }, eu_north: { host: 'b' } } },
    ],
    [
      { UPS__1__URL: 'b', UPS: '[{"url":"a"}]', UPS__0__WEIGHT: '1' },
      { ups: [{ url: 'a', weight: 1 }, { url: 'b' }] },
    ],
    [
      { DB__PASSWORD_FILE: '/secret', DB__POOL_SIZE_FILE: '/number' },
      { db: { password: 'hunter2', poolSize: 7 } },
    ],
    [{ TOKENS__CI_FILE: '/lines', DB__HOST_FILE: '' }, { tokens: { ci: 'a\n' } }],
  ])('%j', (env, layer) => {
    expect(read(env)).toEqual(layer);
  });

  test("with the separator _, a record's key may take several words", () => {
    const env = { DBS_EU_WEST_HOST: 'a', TOKENS_MY_CI: 'b', UPS_0_URL: 'c', DB_POOL_SIZE: '1' };
    expect(read(env, { separator: '_', base: {} })).toEqual({
      dbs: { eu_west: { host: 'a' } },
      tokens: { my_ci: 'b' },
      ups: [{ url: 'c' }],
      db: { poolSize: 1 },
    });
  });

  test.each([
    [{ DB: '{"hots":"hunter2"}' }, "has a key 'hots' that is no setting; did you mean 'host'?"],
    [{ DBS: '{"hunter2":{"hots":1}}' }, "did you mean '*.host'?"],
    [{ UPS: '[{"ulr":"hunter2"}]' }, "did you mean '*.url'?"],
    [{ UPS: '[{"__proto__":1}]' }, "must be a list without the key '__proto__'"],
    [{ TOKENS: JSON.stringify(nested(1001)) }, 'at most 1000 levels deep'],
    [
      { DB: '{"poolSize":1234567890123456789}' },
      "has an integer at 'poolSize' that would be rounded",
    ],
    [{ IDS: '1,hunter2' }, 'must be a list of integers, as JSON or separated by commas'],
    [{ UPS__0__URL: 'a', UPS__3000000000__URL: 'hunter2' }, 'names an element of an array'],
    [
      { DB__PASSWORD: 'hunter2', DB__PASSWORD_FILE: '/secret' },
      "names the same setting as 'APP_DB__PASSWORD'",
    ],
    [{ DB__PASSWORD_FILE: 'hunter2' }, "names a file that could not be read ('ENOENT')"],
    [{ DB__POOL_SIZE_FILE: '/secret' }, 'must be an integer'],
    [{ DB__PASWORD_FILE: '/secret' }, "did you mean 'APP_DB__PASSWORD_FILE'?"],
  ])('refuses the variables %#', (env, message) => {
    const error = errorOf(() => read(env));
    expect(error.message).toContain(message);
    expect(inspect(error, { depth: null })).not.toContain('hunter2');
  });

  test("a record's key is never __proto__", () => {
    const env = { 'APP.TOKENS.__PROTO__': 'a' };
    expect(errorOf(() => fromEnv(schema, env, { prefix: 'APP', separator: '.' })).reason).toBe(
      'missing',
    );
  });
});

test('a setting that is called like a file wins, and no file is read without readFile', () => {
  const env = { PASSWORD_FILE: '/secret' };
  expect(fromEnv({ password: '', passwordFile: '' }, env, { readFile })).toEqual({
    passwordFile: '/secret',
  });
  expect(fromEnv({ password: '' }, env, { readFile })).toEqual({ password: 'hunter2' });
  expect(fromEnv({ password: '' }, env)).toEqual({});
});

test.each([
  [async () => '', 'readFile gave no string'],
  ['yes', 'The option readFile is a function'],
])('refuses the readFile %#', (given, message) => {
  expect(
    errorOf(() => fromEnv({ a: '' }, { A_FILE: '/x' }, { readFile: given })).message,
  ).toContain(message);
});

test.each([
  [{ APP__NEW: '1' }, 'give it a default or pass a schema'],
  [{ APP__WORKERS: 'auto' }, 'to allow a word as well, pass a schema'],
])('for a template, the refusal of %j tells of schemas', (env, message) => {
  const template = { ups: [{ url: '' }], workers: 1 };
  expect(errorOf(() => fromEnv(template, env, { prefix: 'APP' })).message).toContain(message);
});

test.each(['_', '__'])('takes a name of 990 levels under the separator %s', (separator) => {
  const env = { [Array(990).fill('N').join(separator)]: '2' };
  const expected = JSON.stringify(nested(990, 2));
  expect(JSON.stringify(fromEnv(nested(990), env, { separator }))).toBe(expected);
  const prefixed = { [`A${separator}${Object.keys(env)[0]}`]: '2' };
  expect(
    JSON.stringify(
      fromEnv(z.record(z.string(), z.unknown()), prefixed, { separator, prefix: 'A' }),
    ),
  ).toBe(expected.replace('2', '"2"'));
});

test('a name with very many readings is a conflict', () => {
  const template = { a: undefined, aa: undefined, b: 1 };
  template.a = template.aa = { b: template, ab: template, bb: 1 };
  const name = `${'A_A_B_'.repeat(200)}B`;
  expect(errorOf(() => fromEnv(template, { [name]: '1' }, { separator: '_' })).reason).toBe(
    'conflict',
  );
});
