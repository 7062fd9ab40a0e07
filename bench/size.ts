import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { number, table } from './table.js';

const ENTRIES: [library: string, module: string, names: string[]][] = [
  ['surepath', '../dist/index.js', ['get', 'set', 'has', 'unset']],
  ['dot-prop', 'dot-prop', ['getProperty', 'setProperty', 'hasProperty', 'deleteProperty']],
  ['es-toolkit', 'es-toolkit/compat', ['get', 'set', 'has', 'unset']],
  ['dot-path-value', 'dot-path-value', ['getByPath']],
  ['dlv', 'dlv', ['default']],
];

function bytes(module: string, names?: string[]): string {
  const stdin = {
    contents: `export ${names ? `{ ${names.join(', ')} }` : '*'} from '${module}';`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  const [output] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return `${number(gzipSync(output?.contents ?? '', { level: 9 }).length)} B`;
}

export function reportSize(): string {
  const rows = ENTRIES.map(([library, module, names]) => [
    library,
    bytes(module, names.slice(0, 1)),
    names.length > 1 ? bytes(module, names) : '',
    library === 'surepath' ? bytes(module) : '',
  ]);
  return table(['', '`get`', '`get`, `set`, `has`, `unset`', 'Everything'], rows);
}
