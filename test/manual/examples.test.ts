import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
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
      '{"theme":{"mode":"dark","size":16},"users":{}} same theme: false',
      '{"theme":{"mode":"dark","size":16},"users":{"ann":{"age":3}}} same theme: true',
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

test('settings come from the file, the environment, a secret in a file and --set, the last first', () => {
  const secret = join(createProject('secret', { password: 'hunter2\n' }), 'password');
  const env = { APP__DB__PASSWORD_FILE: secret, APP__DB__PORT: '1', APP__WORKERS: 'auto' };
  expect(run('settings', env).lines[0]).toBe('db1 1 auto 7');
  expect(run('settings', env, '--set', 'db.port=2', '--set=workers=4').lines[0]).toBe('db1 2 4 7');
});

test.each([
  [{ APP__DB__PASSWORD: undefined }, [], 'password'],
  [{}, ['--set', 'db.prot=1'], "did you mean 'db.port'?"],
  [{}, ['--set', 'db.port=hunter2'], "'db.port' must be an integer"],
  [{}, ['--set', 'origins=hunter2'], 'Invalid URL'],
  [{ APP__DB__PASSWORD: undefined, APP__DB__PASSWORD_FILE: 'hunter2' }, [], 'ENOENT'],
])('settings refuses %j with %j, and does not log its secret', (env, words, message) => {
  const { status, lines } = run('settings', { ...SECRET, ...env }, ...words);
  expect([status, lines.join()]).toEqual([1, expect.stringContaining(message)]);
  expect(lines.join()).not.toContain('hunter2');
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
