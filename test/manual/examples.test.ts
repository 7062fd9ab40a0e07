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
    'query',
    [
      '[{"title":"Compilers"},{"title":"Engines"}]',
      expect.stringMatching(/^400 .*'author\.email'.* is not allowed/),
      expect.stringMatching(/^400 .*did you mean 'title'\?/),
    ],
  ],
  [
    'playground/secrets',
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
      '{"owner":"ada","title":"Fjords","stops":[{"id":"b","city":"Bergen","nights":2}]}',
    ],
  ],
  ['database', ['{"$set":{"address.city":"Bergen"},"$unset":{"nick":""}}']],
])('%s', (name, lines) => {
  expect(run(name)).toEqual({ status: 0, lines });
});

const CONFIG = {
  server: { port: 3000, origins: ['http://localhost'] },
  db: { host: 'db1', password: '***' },
  mail: { host: 'smtp.example.org', port: 465, tls: true },
  alerts: { channel: '#alerts' },
  limits: { perUser: 10 },
};
const configOf = (env, ...words) => JSON.parse(run('config/main', env, ...words).lines[0]);

test('config comes from the file, the environment, a secret in a file and --set', () => {
  const secret = join(createProject('secret', { password: 'hunter2\n' }), 'password');
  const env = { APP__DB__PASSWORD_FILE: secret, APP__LIMITS__PER_USER: '5', APP__DB__HOST: 'env' };
  expect(configOf(env, '--set', 'db.host=db2')).toEqual({
    ...CONFIG,
    db: { host: 'db2', password: '***' },
    limits: { perUser: 5 },
  });
});

test.each([
  [{}, ['--set', 'mail.prot=1'], "did you mean 'mail.port'?"],
  [{ PORT: 'hunter2' }, [], "'server.port', from 'PORT', must be an integer"],
  [{ APP__SERVER__ORIGINS: 'hunter2' }, [], 'Invalid URL'],
])('config refuses %j with %j, and does not log its secret', (env, words, message) => {
  const { status, lines } = run('config/main', { APP__DB__PASSWORD: 'hunter2', ...env }, ...words);
  expect([status, lines.join()]).toEqual([1, expect.stringContaining(message)]);
  expect(lines.join()).not.toContain('hunter2');
});

const ENV_EXAMPLE = join(ROOT, 'examples/config/.env.example');

test('the committed .env.example is current', () => {
  expect(run('config/env-example').lines.join('\n')).toBe(
    readFileSync(ENV_EXAMPLE, 'utf8').trimEnd(),
  );
});

test('unfilled, it changes nothing, through dotenv or Node', () => {
  expect(configOf(parse(readFileSync(ENV_EXAMPLE)))).toEqual(CONFIG);
  const words = [`--env-file=${ENV_EXAMPLE}`, '--import', 'tsx', 'examples/config/main.ts'];
  expect(JSON.parse(spawnSync(process.execPath, words, { cwd: ROOT, env: {} }).stdout)).toEqual(
    CONFIG,
  );
});

test('no default or description becomes a variable in it', () => {
  const hostile = JSON.stringify('a\nAPP__A=1 # $HOME, "b"\u2028APP__A=2');
  const folder = createProject('env-example', {
    'main.ts': readFileSync(join(ROOT, 'examples/config/env-example.ts'), 'utf8'),
    'settings.ts': `import { z } from 'zod'; export const naming = { prefix: 'APP' };
      export const Settings = z.object({ a: z.string().default(${hostile}).describe(${hostile}) });`,
  });
  const { stdout } = spawnSync(process.execPath, ['--import', 'tsx', 'main.ts'], { cwd: folder });
  expect(parse(stdout)).toEqual({ APP__A: '' });
});

test('a PATCH form edits and removes rows, clears fields, and changes nothing else', () => {
  const [edited, ...refusals] = run('patch-form').lines;
  expect(JSON.parse(edited)).toEqual({
    title: 'Engines',
    tags: [],
    views: 10,
    links: [{ id: 'b', url: 'https://example.org/c', clicks: 2 }],
  });
  expect(refusals).toEqual(['400 missing', '400 index', '422 title']);
});

test('the tour reads, writes and shows the error for a typo', () => {
  const { status, lines } = run('tour/main');
  expect(status).toBe(0);
  expect(lines).toEqual(
    expect.arrayContaining(['Author: Codertocat', 'Title after set: Check every path']),
  );
  expect(lines.at(-1)).toMatch(
    /^typo\.ts\(8,32\): error TS2345: .*no key 'nmae' in 'Gen'; did you mean 'name'\?/,
  );
});
