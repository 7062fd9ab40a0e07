// Usage: tsx editor/vscode/pack.ts [file]. Writes the VS Code extension, by default to surepath.vsix.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

const source = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const read = (name: string): Record<string, unknown> =>
  JSON.parse(readFileSync(source(name), 'utf8')) as Record<string, unknown>;

const { name, version } = read('../../package.json');
const folder = mkdtempSync(join(tmpdir(), 'surepath-vsix-'));
const write = (file: string, text: string): void => writeFileSync(join(folder, file), text);

try {
  // tsserver looks in the extension's node_modules, and vsce packs only what is a dependency there.
  await build({
    entryPoints: [source('loader.ts')],
    outfile: join(folder, 'node_modules/surepath/plugin.js'),
    format: 'cjs',
    platform: 'node',
    footer: { js: 'module.exports = module.exports.default;' },
  });
  write('node_modules/surepath/package.json', JSON.stringify({ name, version }));
  const manifest = { ...read('manifest.json'), version, dependencies: { surepath: version } };
  write('package.json', JSON.stringify(manifest));
  write('extension.js', '// Without a main file, VS Code would ignore `untrustedWorkspaces`.\n');
  write('.vscodeignore', '');
  cpSync(source('README.md'), join(folder, 'README.md'));
  cpSync(source('../../LICENSE'), join(folder, 'LICENSE'));
  await createVSIX({
    cwd: folder,
    packagePath: resolve(process.argv[2] ?? 'surepath.vsix'),
    useYarn: false,
    allowMissingRepository: true,
  });
} finally {
  rmSync(folder, { recursive: true });
}
