import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import dotenv from 'dotenv';
import { Schema as E } from 'effect';
import T from 'typebox';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { fromEnv, loadConfig, set } from 'surepath';
import { deepFreeze, errorOf, nested, problemsOf } from '../support/helpers.js';

const Settings = z.object({
  server: z.object({ port: z.int().default(80), cors: z.array(z.string()).default([]) }),
  db: z.object({
    host: z.string().default('localhost'),
    password: z.string().optional(),
    pool: z.object({ max: z.int().default(5) }),
  }),
  proxy: z.string().nullable().default('squid'),
  since: z.coerce.date().optional(),
  rows: z
    .array(z.object({ name: z.string(), retry: z.object({ times: z.int().default(3) }) }))
    .optional(),
});
const DEFAULTS = {
  server: { port: 80, cors: [] },
  db: { host: 'localhost', pool: { max: 5 } },
  proxy: 'squid',
};
const load = (options) => loadConfig(Settings, { prefix: 'APP', ...options });

test('with nothing set, the defaults of required groups apply', () => {
  expect(loadConfig(Settings)).toEqual(DEFAULTS);
  expect(Settings.parse(fromEnv(Settings, {}, { base: {} }))).toEqual(DEFAULTS);
  expect(load({ args: ['rows.0.name=a'] }).rows).toEqual([{ name: 'a', retry: { times: 3 } }]);
});

test('a later file, then a variable, then an argument wins', () => {
  const files = { one: { server: { port: 1 }, db: { host: 'one' } }, two: { server: { port: 2 } } };
  const [env, args] = [{ APP__SERVER__PORT: '3' }, ['server.port=9', 'server.port=4']];
  const configs = [{ files }, { files, env }, { files, env, args }].map((options) =>
    load(deepFreeze(options)),
  );
  expect(configs.map(({ server, db }) => [server.port, db.host])).toEqual([
    [2, 'one'],
    [3, 'one'],
    [4, 'one'],
  ]);
});

test('a blank variable, argument or secret file is unset', () => {
  const files = { file: { db: { password: 'kept' } } };
  const blanks = [
    { env: { APP__DB__PASSWORD: '' } },
    { args: ['db.password='] },
    { env: { APP__DB__PASSWORD_FILE: '/empty' }, readFile: () => '\n' },
  ];
  for (const blank of blanks) expect(load({ files, ...blank }).db.password).toBe('kept');

  const port = z.string().transform(Number).pipe(z.int()).catch(80);
  expect(loadConfig(z.object({ port }), { env: { PORT: '' } })).toEqual({ port: 80 });
  expect(
    problemsOf(() => loadConfig(z.object({ token: z.string() }), { env: { TOKEN: '' } })),
  ).toEqual(["missing: 'token' is missing; set 'TOKEN'"]);
});

test("an argument's array has commas or JSON, and two for one array must agree", () => {
  for (const word of ['server.cors=a,b', 'server.cors=["a","b"]']) {
    expect(load({ args: [word] }).server.cors).toEqual(['a', 'b']);
  }
  expect(errorOf(() => load({ args: ['server.cors=a', 'server.cors=b'] })).reason).toBe('conflict');
});

test('the result shares no object with the arguments, or with a default of the schema', () => {
  const inner = { list: [1] };
  const shape = z.object({ a: z.object({ inner: z.any() }).default({ inner }), b: z.unknown() });
  const config = loadConfig(shape, { files: { file: { b: inner } } });
  for (const path of ['a.inner.list.0', 'b.list.0']) set(config, path, 2);
  set(loadConfig({ inner }), 'inner.list.0', 2);
  expect(inner).toEqual({ list: [1] });
  expect(Object.isFrozen(loadConfig(Settings.readonly()))).toBe(true);
});

test('a source that switches a union drops the keys of the former member', () => {
  const store = z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('disk'), folder: z.string() }),
    z.strictObject({ kind: z.literal('s3'), bucket: z.string() }),
  ]);
  const files = { file: { store: { kind: 'disk', folder: '/' } } };
  const env = { STORE__KIND: 's3', STORE__BUCKET: 'b' };
  expect(loadConfig(z.object({ store }), { files, env }).store).toEqual({
    kind: 's3',
    bucket: 'b',
  });
});

describe('a file', () => {
  test.each([
    '',
    '# Nothing yet\n',
    '---\n',
    'server:\n  # port: 1\ndb:\n  host:\n  pool:\n    # max: 1\nsince:\n',
    '$schema: ./schema.json',
  ])('sets nothing as %j', (text) =>
    expect(load({ files: { 'config.yaml': parse(text) } })).toEqual(DEFAULTS),
  );

  test('starts no optional group with a section whose keys are blank', () => {
    const shape = z.object({ tls: z.object({ key: z.string() }).optional() });
    expect(loadConfig(shape, { files: { file: parse('tls:\n  key:') } })).toEqual({});
  });

  test('gives a boolean to z.stringbool', () => {
    const shape = z.object({ on: z.stringbool(), off: z.stringbool().default(true) });
    expect(loadConfig(shape, { files: { file: parse('on: true\noff: false') } })).toEqual({
      on: true,
      off: false,
    });
  });

  test('sets null where the shape allows it', () => {
    expect(load({ files: { 'config.yaml': parse('proxy:') } }).proxy).toBe(null);
  });

  test.each([
    [
      'db: { hots: x }',
      "missing: 'db.hots', from 'config.yaml', is no setting; did you mean 'db.host'?",
    ],
    ['bd:', "missing: 'bd', from 'config.yaml', is no setting; did you mean 'db'?"],
    [
      'rows: [{ name: a, nmae: b }]',
      "missing: 'rows.0.nmae', from 'config.yaml', is no setting; did you mean 'rows.0.name'?",
    ],
    ['__proto__: { a: 1 }', "unsafe: '__proto__', from 'config.yaml', is never a setting"],
    [
      'db: 5',
      "malformed: 'db', from 'config.yaml', is not valid: Invalid input: expected object, received number",
    ],
  ])('%s has a problem', (text, problem) => {
    expect(problemsOf(() => load({ files: { 'config.yaml': parse(text) } }))).toEqual([problem]);
  });

  test('past the limits is refused', () => {
    const shared = Array.from({ length: 60 }).reduce((below) => ({ a: below, b: below }), 1);
    const loop = {};
    loop.self = loop;
    for (const x of [shared, loop, nested(5000)]) {
      expect(
        errorOf(() => loadConfig(z.object({ x: z.json() }), { files: { file: { x } } })).reason,
      ).toBe('limit');
    }
  });
});

describe('names', () => {
  const names = { PORT: 'server.port', DB_PASSWORD: ['db', 'password'] };

  test('gives a setting a variable of its own, beside the usual one', () => {
    const env = { PORT: '1', APP__SERVER__PORT: '1', DB_PASSWORD_FILE: '/secret' };
    const { server, db } = load({ env, names, readFile: () => 'hunter2\n' });
    expect([server.port, db.password]).toEqual([1, 'hunter2']);
    expect(fromEnv(Settings, { PORT: '2' }, { prefix: 'APP', names })).toEqual({
      server: { port: 2 },
    });
  });

  test('two variables that disagree throw, and so does a wrong path', () => {
    expect(problemsOf(() => load({ env: { PORT: '1', APP__SERVER__PORT: '2' }, names }))).toEqual([
      "conflict: 'server.port', from 'APP__SERVER__PORT', names the same setting as 'PORT'",
    ]);
    expect(errorOf(() => load({ names: { PORT: 'server.prot' } })).message).toContain(
      "did you mean 'server.port'?",
    );
  });
});

test('one error lists every problem, with its setting and its source', () => {
  const shape = z.object({
    db: z.object({
      host: z.string(),
      port: z.int(),
      password: z.string().min(10),
      user: z.string(),
      pool: z.int().max(9),
    }),
    url: z.url(),
    token: z.string(),
  });
  const error = errorOf(() =>
    loadConfig(shape, {
      files: { 'a.yaml': { db: { host: 5, pool: 1 } }, 'b.yaml': { db: { usre: 'hunter2' } } },
      env: { APP__DB__PORT: 'hunter2', APP__DB__PASSWORD: 'hunter2', APP__ULR: 'hunter2' },
      args: ['db.pool=77', 'db.password', 'hunter2==', 'db.hots=hunter2'],
      prefix: 'APP',
      names: { API_TOKEN: 'token' },
    }),
  );
  expect(error.message.split('\n  ')).toEqual([
    '12 problems are in the config:',
    "'db.usre', from 'b.yaml', is no setting; did you mean 'db.user'?",
    "'db.port', from 'APP__DB__PORT', must be an integer",
    "'APP__ULR' names no setting; did you mean 'APP__URL'?",
    'argument 2 is not of the form path=value',
    'argument 3 names no setting',
    "argument 4 names no setting; did you mean 'db.host'?",
    "'db.host', from 'a.yaml', is not valid: Invalid input: expected string, received number",
    "'db.password', from 'APP__DB__PASSWORD', is not valid: Too small: expected string to have >=10 characters",
    "'db.user' is missing; set 'APP__DB__USER'",
    "'db.pool', from argument 1, is not valid: Too big: expected number to be <=9",
    "'url' is missing; set 'APP__URL'",
    "'token' is missing; set 'API_TOKEN'",
  ]);
  expect(inspect(error, { depth: null })).not.toContain('hunter2');
});

test.each([
  [
    z
      .string()
      .refine(() => false, { error: ({ input }) => `Bad: ${input.toUpperCase().slice(1)}` }),
    'hunter2',
    'left out',
  ],
  [z.int().refine(() => false, { error: ({ input }) => `${input} is taken` }), '81', 'left out'],
  [z.int().refine(() => false, 'Ports under 8100 are taken'), '81', 'Ports under 8100 are taken'],
  [z.string().transform((text) => JSON.parse(text)), 'hunter2', 'one of its functions threw'],
])("a validator's message %# is shown only without the value", (x, X, message) => {
  const error = errorOf(() => loadConfig(z.object({ x }), { env: { X } }));
  expect(error.message).toContain(message);
  expect(inspect(error, { depth: null })).not.toMatch(/unter2/i);
});

test("Valibot's message loses the part that quotes the value", () => {
  const shape = toStandardJsonSchema(
    v.object({ url: v.pipe(v.string(), v.toLowerCase(), v.url()), n: v.number() }),
  );
  expect(
    problemsOf(() =>
      loadConfig(shape, { env: { URL: 'Hunter2' }, files: { file: { n: 'hunter2' } } }),
    ),
  ).toEqual([
    "malformed: 'url', from 'URL', is not valid: Invalid URL",
    "malformed: 'n', from 'file', is not valid: Invalid type: Expected number",
  ]);
});

describe('with a template', () => {
  const template = deepFreeze({
    db: { port: 1, user: null },
    labels: {},
    rows: [{ id: 1 }, { id: 2, note: 'a' }],
  });

  test('it keeps what is not named, and an empty group takes any key', () => {
    const files = { file: parse('db:\nlabels: { team: a }\nrows: [{ id: 5 }]') };
    expect(
      loadConfig(template, { files, env: { DB__USER: 'ann' }, args: ['rows.0.note=b'] }),
    ).toEqual({
      db: { port: 1, user: 'ann' },
      labels: { team: 'a' },
      rows: [{ id: 5, note: 'b' }],
    });
  });

  test.each([
    ['db: { port: "1" }', "malformed: 'db.port', from 'file', must be a number, and is a string"],
    ['db: [1]', "malformed: 'db', from 'file', must be an object, and is an array"],
    ['db: { prot: 1 }', "missing: 'db.prot', from 'file', is no setting; did you mean 'db.port'?"],
    ['rows: [{ note: a }]', "missing: 'rows.0.id' is missing; set 'ROWS__0__ID'"],
  ])('%s has a problem', (text, problem) => {
    expect(problemsOf(() => loadConfig(template, { files: { file: parse(text) } }))).toEqual([
      problem,
    ]);
  });
});

test('a part of a Map is not set, since the rest would be lost', () => {
  const shape = z.object({ lim: z.map(z.string(), z.int()) });
  const files = { file: { lim: new Map([['a', 1]]) } };
  for (const more of [
    { args: ['lim.x=3'] },
    { env: { LIM__X: '3' } },
    { files: { ...files, more: { lim: { x: 3 } } } },
  ]) {
    expect(errorOf(() => loadConfig(shape, { files, ...more })).reason).toBe('unsafe');
  }
});

test.each([
  [T.Object({ a: T.String() }), {}, 'use fromEnv with base'],
  [E.toStandardJSONSchemaV1(E.Struct({})), {}, 'Schema.toStandardSchemaV1'],
  [z.object({}).refine(async () => true), {}, 'The schema is async'],
  [z.object({ n: z.int().transform((n) => n * 2) }).default({ n: 2 }), {}, '.prefault'],
  [Settings, { file: {} }, "There is no option 'file'"],
  [Settings, { files: [{}] }, 'as the option files, got an array'],
  [Settings, { files: { 'a.yaml': 'db: 1' } }, "as the parsed file 'a.yaml', got a string"],
  [Settings, { args: 'db.host=a' }, 'The option args is an array'],
  [z.record(z.string(), z.string()), { env: {} }, 'pass the option prefix'],
])('the wrong call %# names its cure', (shape, options, message) => {
  expect(errorOf(() => loadConfig(shape, options)).message).toContain(message);
});

describe.each([
  ['as it is', (text) => text],
  ['with a byte order mark', (text) => `\uFEFF${text}`],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['with both', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['without its last line break', (text) => text.trimEnd()],
  ['with blank lines', (text) => `\n${text.replaceAll('\n', '\n  \n')}\n`],
])('a file that is saved %s', (_, saved) => {
  const expected = {
    ...DEFAULTS,
    server: { port: 1, cors: [] },
    db: { ...DEFAULTS.db, host: 'größe' },
  };
  const DOTENV = saved('APP__SERVER__PORT=1\nAPP__DB__PASSWORD=\nAPP__DB__HOST="größe"\n');

  test('as YAML or JSON', () => {
    const texts = [
      'server:\n  port: 1\ndb:\n  host: größe\n  pool:\n    # max: 1\n',
      '{\n"server": { "port": 1 },\n"db": { "host": "größe" }\n}\n',
    ];
    for (const text of texts) {
      expect(load({ files: { file: parse(saved(text)) } })).toEqual(expected);
    }
  });

  test('through dotenv', () => {
    expect(load({ env: dotenv.parse(DOTENV) })).toEqual(expected);
  });

  test("through Node's --env-file", () => {
    const folder = mkdtempSync(join(tmpdir(), 'surepath-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, '.env'), DOTENV);
    const words = [`--env-file=${join(folder, '.env')}`, '--print', 'JSON.stringify(process.env)'];
    expect(load({ env: JSON.parse(execFileSync(process.execPath, words, { env: {} })) })).toEqual(
      expected,
    );
  });
});

test('a missing setting names a variable that means it alone', () => {
  const Settings = z.object({
    apiUrl: z.string(),
    api: z.object({ url: z.string().default('a') }),
  });
  expect(errorOf(() => loadConfig(Settings, { separator: '_' })).message).toContain("set 'APIURL'");
  expect(loadConfig(Settings, { separator: '_', env: { APIURL: 'b' } }).apiUrl).toBe('b');
});
