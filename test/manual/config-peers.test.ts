// The table in docs/config.md, row by row.
import { createEnv } from '@t3-oss/env-core';
import convict from 'convict';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { loadConfig } from 'surepath';

const setting = (format, value, env) => ({ format, default: value, env });
const SETTINGS = {
  db: { host: setting(String, 'a', 'APP__DB__HOST') },
  tls: setting(Boolean, true, 'APP__TLS'),
  port: setting('int', 1, 'APP__PORT'),
  ids: setting(Array, [], 'APP__IDS'),
  level: setting(['info'], 'info', 'APP__LEVEL'),
};
const Settings = z.object({
  db: z.object({ host: z.string().default('a') }),
  tls: z.boolean().default(true),
  port: z.int().default(1),
  ids: z.array(z.int()).default([]),
  level: z.enum(['info']).default('info'),
});

const theirs = (env, file = {}, allowed = 'strict') =>
  convict(SETTINGS, { env, args: [] })
    .load(file)
    .validate({ allowed, output() {} })
    .getProperties();
const flat = (runtimeEnv, server = { APP__DB__HOST: z.string().default('a') }, more = {}) =>
  createEnv({ server, runtimeEnv: { ...runtimeEnv }, ...more });
const ours = (env, file) => loadConfig(Settings, { env, prefix: 'APP', files: { file } });

test('a misspelt variable', () => {
  const env = { APP__DB__HOTS: 'b' };
  expect([theirs(env).db.host, flat(env).APP__DB__HOST]).toEqual(['a', 'a']);
  expect(() => ours(env)).toThrow('did you mean');
});

test('a misspelt key in a file', () => {
  const file = { db: { hots: 'b' } };
  expect(theirs({}, file, 'warn').db.host).toBe('a');
  expect(() => theirs({}, file)).toThrow('db.hots');
  expect(() => ours({}, file)).toThrow('did you mean');
});

test('a YAML section of comments', () => {
  const file = parse('db:\n  # host: b');
  expect(() => theirs({}, file)).toThrow('db.host');
  expect(ours({}, file).db.host).toBe('a');
});

test('a blank variable', () => {
  const env = { APP__DB__HOST: '' };
  const asked = flat(env, undefined, { emptyStringAsUndefined: true });
  expect([
    theirs(env).db.host,
    flat(env).APP__DB__HOST,
    asked.APP__DB__HOST,
    ours(env).db.host,
  ]).toEqual(['', '', 'a', 'a']);
});

test('conversions', () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const env = { APP__TLS: '0', APP__IDS: '1,2' };
  expect(theirs({ ...env, APP__PORT: '80a' })).toMatchObject({
    tls: true,
    port: 80,
    ids: ['1', '2'],
  });
  expect(() => flat(env, { APP__TLS: z.boolean() })).toThrow('Invalid environment variables');
  expect(ours(env)).toMatchObject({ tls: false, ids: [1, 2] });
  expect(() => ours({ APP__PORT: '80a' })).toThrow('must be an integer');
});

test('a wrong value in an error', () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const env = { APP__LEVEL: 'hunter2' };
  expect(() => theirs(env)).toThrow('hunter2');
  expect(() => flat(env, { APP__LEVEL: v.picklist(['info']) })).toThrow();
  expect(JSON.stringify(printed.mock.calls)).toContain('hunter2');
  expect(() => ours(env)).toThrow(/^(?!.*hunter2)/s);
});
