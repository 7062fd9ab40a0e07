// Each round rebuilds dist/, so these run apart from the other tests.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/compilers.js';

const round = (area) =>
  spawnSync(process.execPath, ['--import=tsx', 'test/area.ts', area], {
    cwd: ROOT,
    encoding: 'utf8',
  });

const folders = readdirSync(join(ROOT, 'src')).filter((name) => !name.endsWith('.ts'));
const guide = readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8');
const examples = Array.from(guide.matchAll(/npm run watch -- ([\w/-]+)/g), ([, area]) => area);

test.each([...new Set([...folders, ...examples])])('a round of watch is green for %s', (area) => {
  const { status, stdout } = round(area);
  expect(stdout).toMatch(/Tests .*\d+ passed[^]*Type errors: 0\n/);
  expect(status).toBe(0);
});

test('an area that does not exist is refused', () => {
  expect(round('raed')).toMatchObject({ status: 1, stderr: expect.stringContaining('read/get') });
});
