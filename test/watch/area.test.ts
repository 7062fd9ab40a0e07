// Each round rebuilds dist/, so these run apart from the other tests.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, writeFiles } from '../support/compilers.js';

const round = (area, cwd = ROOT) =>
  spawnSync(process.execPath, ['--import=tsx', 'test/area.ts', area], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });

/** A round in a copy of the checkout, in which one file of src/ has another text. */
function roundWith(area, edit) {
  const copy = mkdtempSync(join(tmpdir(), 'surepath-watch-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of readdirSync(ROOT)) {
    if (/^(src|editor|test|test-d)$|\.(json|ts)$/.test(name)) {
      cpSync(join(ROOT, name), join(copy, name), {
        recursive: true,
        filter: (path) => !path.endsWith('node_modules'),
      });
    }
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  const path = `src/${area}.ts`;
  const text = typeof edit === 'string' ? edit : edit(readFileSync(join(ROOT, path), 'utf8'));
  writeFiles(copy, { [path]: text });
  return round(area, copy);
}

const folders = readdirSync(join(ROOT, 'src')).filter((name) => !name.endsWith('.ts'));
const guide = readFileSync(join(ROOT, 'CONTRIBUTING.md'), 'utf8');
const examples = Array.from(guide.matchAll(/npm run watch -- ([\w/-]+)/g), ([, area]) => area);

test.each([...new Set([...folders, ...examples])])('a round of watch is green for %s', (area) => {
  const { status, stdout } = round(area);
  expect(stdout).toMatch(/Tests .*\d+ passed[^]*Type errors: 0\n/);
  expect(status).toBe(0);
});

test('a fault in a file without tests of its own fails the tests that reach it, and runs no others', () => {
  const { status, stdout, stderr } = roundWith('diff/equality', (text) =>
    text.replace('Object.is(one.getTime(), other.getTime())', 'one === other'),
  );
  expect(stderr).toContain('FAIL  test/diff/diff.test.ts');
  expect(Number(/Test Files .*\((\d+)\)/.exec(stdout)[1])).toBeLessThan(15);
  expect(status).toBe(1);
});

test('a fault in a file of types fails the type tests', () => {
  const { status, stdout } = roundWith('types/infer/kind', (text) =>
    text.replace("extends Leaf ? 'leaf'", "extends Leaf ? 'object'"),
  );
  expect(stdout).toMatch(/^test-d\/read\/get.test-d.ts:\d+: error/m);
  expect(status).toBe(1);
});

test.each([
  ['code', 'export const stray = 1;', 'No test files found'],
  ['types', 'export type Stray = 1;', 'No test reaches src/read/stray.ts'],
])('a file of %s that no test reaches fails', (_, text, message) => {
  const { status, stdout, stderr } = roundWith('read/stray', text);
  expect(stdout + stderr).toContain(message);
  expect(status).toBe(1);
});

test('an area that does not exist is refused', () => {
  expect(round('raed')).toMatchObject({ status: 1, stderr: expect.stringContaining('read/get') });
});
