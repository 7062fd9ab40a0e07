// Each problem's reason and whole sentence, which a caller may switch over or show.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv } from 'surepath';
import { problemsOf } from '../../support/helpers.js';

const Settings = z.object({
  port: z.int(),
  key: z.string(),
  db: z.object({ host: z.string() }),
  proxy: z.int().nullable(),
  ids: z.array(z.int()),
  levels: z.array(z.enum(['low', 'high'])),
  pair: z.tuple([z.int(), z.int()]),
  either: z.union([z.array(z.int()), z.object({ all: z.int() })]),
});
const TEMPLATE = { port: 1, tls: false, ratios: [1] };

const env = (variables, shape = Settings, readFile = undefined) =>
  fromEnv(shape, variables, { prefix: 'A', readFile });

test.each([
  [{ A__NOTHING: '1' }, "missing: 'A__NOTHING' names no setting"],
  [{ A_DB__HOST: 'x' }, "missing: 'A_DB__HOST' names no setting; did you mean 'A__DB__HOST'?"],
  [{ A__PORT: 'auto' }, "malformed: 'A__PORT' must be an integer"],
  [{ A__DB: '{"zzz":1}' }, "malformed: 'A__DB' has a key 'zzz' that is no setting"],
  [{ A__DB: '{host' }, "malformed: 'A__DB' must be an object, as JSON"],
  [
    { A__LEVELS: 'low,mid' },
    "malformed: 'A__LEVELS' must be a list of allowed values, as JSON or separated by commas",
  ],
  [
    { A__PAIR: '1,2,3' },
    "malformed: 'A__PAIR' must be a list of allowed values, as JSON or separated by commas",
  ],
  [{ A__PORT: null }, "malformed: 'A__PORT' must be text"],
  [
    { A__EITHER__0: '1', A__EITHER__ALL: '1' },
    "conflict: 'A__EITHER__0' clashes with another name: one place has both elements and named keys",
  ],
])('the variables %j have the problem %j', (variables, problem) => {
  expect(problemsOf(() => env(variables))).toEqual([problem]);
});

test('a parsed null is taken where null is allowed', () => {
  expect(env({ A__PROXY: null })).toEqual({ proxy: null });
});

test.each([
  [{ A__PORT: 'auto' }, /number; to allow a word as well, pass a schema$/],
  [{ A__PORT: '80a' }, /number$/],
  [{ A__PORT: 'a80' }, /number$/],
  [{ A__RATIOS: '[-1e999]' }, /must be a list of numbers/],
])('with a template, %j is refused with %s', (variables, message) => {
  expect(problemsOf(() => env(variables, TEMPLATE))).toEqual([expect.stringMatching(message)]);
});

test('only the last line end of a file is dropped', () => {
  expect(env({ A__KEY_FILE: 'f' }, Settings, () => 'a\nb\n')).toEqual({ key: 'a\nb' });
});

test.each([
  [{}, () => JSON.parse(''), "callback: 'A__KEY_FILE' names a file that could not be read"],
  [{}, () => 1, "malformed: 'A__KEY_FILE' names a file for which readFile gave no string"],
  [{ A__KEY: 'f' }, () => 'f', "conflict: 'A__KEY_FILE' names the same setting as 'A__KEY'"],
])(
  'a secret in a file, beside %j and read by %s, has the problem %j',
  (more, readFile, problem) => {
    expect(problemsOf(() => env({ ...more, A__KEY_FILE: 'f' }, Settings, readFile))).toEqual([
      problem,
    ]);
  },
);

test('only an address in a variable that ends in _PORT is a service link', () => {
  const Links = z.object({ db_port: z.int(), db_port_max: z.int() });
  expect(fromEnv(Links, { DB_PORT: 'tcp://10.0.0.1:1' })).toEqual({});
  for (const wrong of [{ DB_PORT: 'xtcp://a' }, { DB_PORT_MAX: 'tcp://a' }]) {
    expect(problemsOf(() => fromEnv(Links, wrong))).toEqual([
      expect.stringContaining('an integer'),
    ]);
  }
});

test("a blank in a tuple moves no value, where a list's is dropped", () => {
  expect(problemsOf(() => env({ A__PAIR: ',2' }))).toEqual([
    expect.stringContaining('has no item 0'),
  ]);
  expect(env({ A__IDS: '1,,3' })).toEqual({ ids: [1, 3] });
});

test.each([
  ['500', 500],
  ['500s', '500s'],
  ['soon', 'soon'],
])('%s is what the rules of a string in a union leave', (WAIT, wait) => {
  const shape = z.object({ wait: z.union([z.int(), z.string().regex(/^\d+s$/)]) });
  expect(fromEnv(shape, { WAIT })).toEqual({ wait });
});
