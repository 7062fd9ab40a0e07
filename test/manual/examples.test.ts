import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'dotenv';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../support/compilers.js';

function run(name, env = {}, ...words) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--import', 'tsx', `examples/${name}.ts`, ...words],
    { cwd: ROOT, encoding: 'utf8', env },
  );
  return { status, lines: (stdout + stderr).trimEnd().split('\n') };
}

test.each([
  ['translate', ['Your cart', '3 items']],
  ['i18next', ['Total: 12', 'Sold out.', 'Width in centimetres', 'You are offline']],
  [
    'form',
    [
      '{"name":"Ada","gift":true,"extras":["card"],"lines":[{"sku":"007","count":2},{"sku":"B","count":1}]}',
      '422 lines.0.count',
      '400 missing',
      '400 unsafe',
    ],
  ],
  [
    'reducer',
    ['[{"title":"Cook","done":true}]', 'The filter is shared: true', 'No change, same state: true'],
  ],
  [
    'variables',
    ['db1 6543 auto', '1 pair is wrong:', expect.stringContaining("did you mean 'db.port'?")],
  ],
  [
    'dirty-fields',
    [
      'Dirty: days, stops.0.city',
      'Oslo is now BERGEN',
      '[{"op":"replace","path":"/days","value":4},{"op":"replace","path":"/stops/0/city","value":"Bergen"}]',
    ],
  ],
  [
    'query',
    [
      '[{"title":"Compilers"},{"title":"Engines"}]',
      expect.stringMatching(/^400 .*'author\.email'.* is not allowed/),
      expect.stringMatching(/^400 .*did you mean 'title'\?/),
    ],
  ],
  [
    'secrets',
    ['Payment failed', '{"name":"Ada"}', 'Through the cycle: undefined', 'The original: t0p'],
  ],
  ['table', ['customer.name | total.cents | lines.-1.sku', 'GRACE | 0.00 | -', 'ADA | 12.50 | B2']],
  [
    'store',
    [
      ['{"v1.2":{"title":"Ship","done":false}}', false],
      ['{}', true],
      ['{"v1.2":{"title":"Ship","done":false}}', true],
      ['{"v1.2":{"title":"Ship","done":true}}', true],
      ['{"v1.2":{"title":"Ship","done":false}}', true],
      ['{"v1.2":{"title":"Ship","done":true}}', true],
    ].map(
      ([todos, same]) => `{"theme":{"mode":"dark","size":14},"todos":${todos}} same theme: ${same}`,
    ),
  ],
  [
    'autosave/main',
    [
      'saved',
      'saved',
      'stale',
      '{"owner":"ada","title":"The west","stops":[{"city":"Oslo","nights":2}]}',
    ],
  ],
  [
    'audit-log',
    [
      'replace status: "open" -> "paid"',
      'replace lines.b.count: 1 -> 2',
      'add lines.c: nothing -> {"id":"c","count":5}',
    ],
  ],
  [
    'database',
    [
      '{"$set":{"address.city":"Oslo","tags":["a","b"],"seenAt":"1970-01-01T00:00:00.000Z"}}',
      '{"$set":{"tags":[]}}',
    ],
  ],
])('%s', (name, lines) => {
  expect(run(name)).toEqual({ status: 0, lines });
});

const SECRET = { APP__DB__PASSWORD: 'hunter2' };

test.each([
  [{}, 'db1 5 https://example.org'],
  [
    { APP__DB__POOL_SIZE: '20', APP__ORIGINS: 'https://a.test,https://b.test' },
    'db1 20 https://a.test,https://b.test',
  ],
])('config takes %j from the environment', (env, line) => {
  const { status, lines } = run('config', { ...SECRET, ...env });
  expect([status, lines[0]]).toEqual([0, line]);
});

test.each([
  [{ APP__DB__PASSWORD: undefined }, 'Set this secret'],
  [{ APP__DB__POOLSZIE: '20' }, "did you mean 'APP__DB__POOL_SIZE'?"],
  [{ APP__DB__POOL_SIZE: 'many' }, 'must be a finite decimal number'],
  [{ APP__DB: '{"poolSize":"many"}' }, 'db.poolSize'],
])('config refuses %j, and does not log its secret', (env, message) => {
  const { status, lines } = run('config', { ...SECRET, ...env });
  expect([status, lines.join()]).toEqual([1, expect.stringContaining(message)]);
  expect(lines.join()).not.toContain('hunter2');
});

const FILE = JSON.parse(readFileSync(join(ROOT, 'examples/settings.json'), 'utf8'));
const [main, replica] = FILE.dbs;
const DB_SECRET = { APP__DBS__0__PASSWORD: 'hunter2' };

test('settings come from the file, the environment, a secret in a file and --set, the last first', () => {
  const secret = join(createProject('secret', { password: 'hunter2\n' }), 'password');
  const env = { APP__DBS__1__PASSWORD_FILE: secret, APP__LIMITS__EU: '5', APP__HOSTS__2: 'env' };
  const settingsOf = (...words) => JSON.parse(run('settings', env, ...words).lines[0]);
  const expected = {
    dbs: [main, { ...replica, password: '***' }],
    hosts: ['a', 'b', 'env'],
    limits: { ...FILE.limits, EU: 5 },
  };
  expect(settingsOf()).toEqual(expected);
  expect(settingsOf('--set', 'hosts.2=X', '--set=limits.US=')).toEqual({
    ...expected,
    hosts: ['a', 'b', 'X'],
    limits: { EU: 5 },
  });
});

test.each([
  [{}, ['--set', 'dbs.0.port='], 'port'],
  [{}, ['--set', 'dbs.0.prot=1'], "did you mean 'dbs.0.port'?"],
  [{}, ['--set', 'dbs.0.port=hunter2'], "'dbs.0.port' must be an integer"],
  [{}, ['--set', 'hosts.4=hunter2'], 'the list has no element 3'],
  [{ APP__DBS__1__PASSWORD_FILE: 'hunter2' }, [], 'ENOENT'],
])('settings refuses %j with %j, and does not log its secret', (env, words, message) => {
  const { status, lines } = run('settings', { ...DB_SECRET, ...env }, ...words);
  expect([status, lines.join()]).toEqual([1, expect.stringContaining(message)]);
  expect(lines.join()).not.toContain('hunter2');
});

const ENV_EXAMPLE = readFileSync(join(ROOT, 'examples/.env.example'), 'utf8');

test('the committed .env.example is current', () => {
  expect(run('env-example').lines.join('\n')).toBe(ENV_EXAMPLE.trimEnd());
});

test('dotenv reads it, and each default in it as it was', () => {
  expect(parse(ENV_EXAMPLE)).toEqual({ APP__DB__PASSWORD: '' });
  expect(parse(ENV_EXAMPLE.replaceAll('# APP', 'APP'))).toMatchObject({
    APP__CHANNEL: '#alerts',
    APP__DB__PORT: '5432',
    APP__HOSTS: '["a","b"]',
  });
});

test('each setting is told with its source, and no secret is shown', () => {
  const env = { ...DB_SECRET, APP__HOSTS__3: 'd', APP__LIMITS__EU: '5' };
  expect(run('sources', env, '--set', 'limits.EU=6', '--set', 'limits.US=').lines).toEqual([
    'dbs.0.host = "main" (file)',
    'dbs.0.port = 5432 (file)',
    'dbs.0.password = "***" (variable)',
    'dbs.1.host = "replica" (file)',
    'dbs.1.port = 5433 (file)',
    'hosts.0 = "a" (file)',
    'hosts.1 = "b" (file)',
    'hosts.2 = "c" (file)',
    'hosts.3 = "d" (variable)',
    'limits.EU = 6 (command line)',
    'workers = 4 (default)',
  ]);
});

test('a PATCH form edits one comment, clears a field, and changes nothing else', () => {
  const [edited, ...refusals] = run('patch-form').lines;
  expect(JSON.parse(edited)).toEqual({
    title: 'Engines',
    views: 10,
    comments: [
      { author: 'Ada', text: 'First' },
      { author: 'Grace', text: 'Edited' },
      { author: 'Alan', text: 'Third' },
    ],
  });
  expect(refusals).toEqual([
    "400 Path 'comments.1.author' is not allowed",
    "400 Path 'comments' is not allowed",
    '422 comments.3.author',
    '422 title',
  ]);
});

test('the payload is cut down, and its addresses masked', () => {
  const email = '***@users.noreply.github.com';
  expect(JSON.parse(run('payload').lines[0])).toEqual({
    ref: 'refs/heads/master',
    pusher: { name: 'Codertocat', email },
    commits: [{ message: 'Initial commit', author: { email } }],
  });
});

test('the tour reads, writes and shows the error for a typo', () => {
  const { status, lines } = run('tour');
  expect(status).toBe(0);
  expect(lines).toEqual(
    expect.arrayContaining(['Author: Codertocat', 'Title after set: Check every path']),
  );
  expect(lines.at(-1)).toMatch(
    /^typo\.ts\(8,32\): error TS2345: .*no key 'nmae' in 'Gen'; did you mean 'name'\?/,
  );
});
