import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { diff } from 'surepath';
import { ROOT } from '../support/compilers.js';
import { errorOf, whilePolluted } from '../support/helpers.js';

test('a cycle on one side alone is refused, at its path', () => {
  const looped = { a: {} };
  looped.a.b = looped;
  const finite = { a: { b: { a: 1 } } };
  for (const sides of [
    [looped, finite],
    [finite, looped],
  ]) {
    const { reason, message } = errorOf(() => diff(...sides));
    expect([reason, message]).toEqual(['cycle', expect.stringContaining("'a.b'")]);
  }
});

test('a hole is no element, whatever a prototype has there', () => {
  const [holed, full] = [{ list: Array(1) }, { list: ['P'] }];
  const changes = whilePolluted(Array.prototype, 0, { value: 'P', writable: true }, () =>
    [diff(holed, full), diff(full, holed)].map(({ length }) => length),
  );
  expect(changes).toEqual([1, 1]);
});

// Each of these has 2 ** 60 paths.
test('a pair that was found equal is not compared again', () => {
  const nested = () => Array.from({ length: 60 }).reduce((x) => ({ a: x, b: x }), { leaf: 1 });
  expect(diff({ x: nested(), n: 1 }, { x: nested(), n: 2 }).map(({ path }) => path)).toEqual(['n']);
});

test('a large pair that differs is a change on each path to it, and one object may meet several', () => {
  const rows = (last) => [...Array(500).fill(0), last];
  const [one, same, other] = [rows(1), rows(1), rows(2)];
  const changes = diff(
    { a: one, b: one, c: one, d: one },
    { a: same, b: other, c: other, d: same },
  );
  expect(changes.map(({ path }) => path)).toEqual(['b.500', 'c.500']);
});

test('deep changes share the start of their paths, and fit in a small heap', () => {
  const program = `
    const { diff } = require('./dist/index.cjs');
    const deep = (n) => Array.from({ length: 990 }).reduce((a) => ({ a }), Array.from({ length: 20000 }, () => ({ n })));
    const changes = diff(deep(1), deep(2));
    console.log(changes.length, changes.at(-1).path === 'a.'.repeat(990) + '19999.n');`;
  const flags = ['--max-old-space-size=64', '--input-type=commonjs', '-e', program];
  const { stdout } = spawnSync(process.execPath, flags, { cwd: ROOT, encoding: 'utf8', env: {} });
  expect(stdout).toBe('20000 true\n');
});
