import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/compilers.js';

/** The released commits, oldest first. */
export const RELEASES = ['73aaa55', 'b11c9c6', '45249b7', '9f7a5bd'];

export function isInHistory(commit) {
  return spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0;
}

/** The exports of a commit, built from its own source. */
export function loadRelease(commit) {
  const folder = join(ROOT, '.tmp', `release-${commit}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit, 'src'], { cwd: ROOT, maxBuffer: 2 ** 26 });
  execFileSync('tar', ['-xf', '-'], { cwd: folder, input });
  const outfile = join(folder, 'index.js');
  buildSync({ entryPoints: [join(folder, 'src/index.ts')], bundle: true, format: 'esm', outfile });
  return import(outfile);
}
