import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, writeFiles } from '../support/compilers.js';

const HOSTS = join(ROOT, 'test/hosts');
const app = join(HOSTS, '.tmp/app');
const EXPECTED = '1750 own false 2 items.0.price 7 4 unsafe';

// No host may use the network.
const env = {
  ...process.env,
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

function run(command, ...words) {
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    cwd: app,
    env,
    encoding: 'utf8',
  });
  expect(status, `${error ?? ''}${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

const bin = (name) => join(HOSTS, 'node_modules/.bin', name);

beforeAll(() => {
  rmSync(app, { recursive: true, force: true });
  cpSync(join(HOSTS, 'programs'), app, { recursive: true });
  writeFiles(app, { 'package.json': '{ "private": true, "type": "module" }' });
  const tarball = run('npm', 'pack', '--silent', ROOT);
  run('npm', 'install', '--offline', '--no-audit', `./${tarball}`);
});

test('Next.js with Cache Components prerenders a server and a client component', () => {
  expect(run(bin('next'), 'build')).toMatch(/○ \/\n/);
  const page = readFileSync(join(app, '.next/server/app/index.html'), 'utf8');
  expect(page).toContain(`<p id="server">${EXPECTED}</p><p id="client">${EXPECTED}</p>`);
});

test.each([
  ['a SES Compartment', process.execPath, ['compartment.js']],
  ['Bun', bin('bun'), ['--no-install', 'print.js']],
  ['Deno, with no permission', bin('deno'), ['run', '--cached-only', '--no-prompt', 'print.js']],
])('%s', (_, command, words) => {
  expect(run(command, ...words)).toBe(EXPECTED);
});
