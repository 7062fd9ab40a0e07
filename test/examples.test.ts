import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { compile, ROOT } from './support/compilers.js';

function run(name, env = {}) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--import', 'tsx', `examples/${name}.ts`],
    { cwd: ROOT, encoding: 'utf8', env },
  );
  return { status, lines: (stdout + stderr).trimEnd().split('\n') };
}

test('the examples type-check', () => {
  expect(compile('7', ROOT, '--project', 'examples').errors).toEqual([]);
});

test.each([
  ['translate', ['Your cart', '3 items']],
  [
    'form',
    [
      '{"user":{"name":"Ada"},"lines":[{"sku":"A1"},{"sku":"B2"}],"tags":["gift"]}',
      '400 unsafe',
      '400 index',
    ],
  ],
  [
    'reducer',
    ['[{"title":"Cook","done":true}]', 'The filter is shared: true', 'No change, same state: true'],
  ],
  ['table', ['Customer | Total | Last item', 'Ada | 12.50 | B2', 'Grace | 0.00 | -']],
])('%s', (name, lines) => {
  expect(run(name)).toEqual({ status: 0, lines });
});

test('config takes overrides from the environment', () => {
  const env = {
    APP__DB__HOST: 'db1',
    APP__DB__PORT: '6543',
    APP__DB__PASSWORD: 'secret',
    APP__MAIL__FROM: 'app@example.org',
  };
  expect(run('config', env)).toEqual({
    status: 0,
    lines: ['Connecting to db1:6543 as app@example.org'],
  });
});

test('config lists everything that is missing', () => {
  expect(run('config', { APP__DB__PASSWORD: 'secret' })).toEqual({
    status: 1,
    lines: [
      '2 paths have no value:',
      "  Path 'db.host' failed: 'db' is an object with no key 'host'",
      "  Path 'mail.from' failed: the root is an object with no key 'mail'",
    ],
  });
});

test('the tour reads, writes and shows the error for a typo', () => {
  const { status, lines } = run('tour');
  expect(status).toBe(0);
  expect(lines).toEqual(
    expect.arrayContaining(['Author: Codertocat', 'Title after set: Check every path']),
  );
  expect(lines.at(-1)).toMatch(
    /^typo\.ts\(3,11\): error TS2345: .*no key 'nmae' in 'Gen'; did you mean 'name'\?/,
  );
});
