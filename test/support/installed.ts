import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, STRICT, tscPath, writeFiles, type Version } from './compilers.js';
import { startLsp } from './lsp.js';
import type { Server } from './servers.js';
import { startTsserver } from './tsserver.js';

/** A project in a new folder, with the built package installed, one compiler, and the plugin's line of set-up. */
export function installProject(
  version: Version,
  files: Record<string, string>,
  options: object = {},
  parent = tmpdir(),
): string {
  mkdirSync(parent, { recursive: true });
  const project = realpathSync(mkdtempSync(join(parent, 'surepath editor ')));
  // Packing the checkout itself would rebuild it under the other tests.
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
    files: string[];
  };
  for (const folder of manifest.files.filter((name) => !name.startsWith('!'))) {
    cpSync(join(ROOT, folder), join(project, 'packed', folder), { recursive: true });
  }
  const compilerOptions = { ...STRICT, plugins: [{ name: 'surepath/plugin' }], ...options };
  writeFiles(project, {
    'packed/package.json': JSON.stringify({ ...manifest, scripts: {} }),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...files,
  });
  execFileSync('npm', ['install', '--offline', '--install-links', '--no-audit', './packed'], {
    cwd: project,
    stdio: 'pipe',
  });
  rmSync(join(project, 'packed'), { recursive: true });
  symlinkSync(join(tscPath(version), '../..'), join(project, 'node_modules/typescript'));
  return project;
}

export function startServer(version: Version, project: string): Promise<Server> {
  return version === '7' ? startLsp(project) : startTsserver(project);
}
