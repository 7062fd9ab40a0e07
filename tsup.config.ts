import { readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const library: Options = {
  entry: ['src/index.ts', 'src/strict.ts'],
  format: ['esm', 'cjs'],
  dts: {
    // Inlined, so that users install nothing else.
    resolve: true,
    // Without `skipLibCheck`, each project would check our declarations anew. Our tests do it once.
    // That also hides a missing global, which would turn into `any`, so they ask for the `lib` they need.
    banner: '// @ts-nocheck\n/// <reference lib="es2015" />',
    // The strict entry has no export, and `declare global` needs a module.
    footer: 'export {};',
  },
  target: 'es2022',
  platform: 'neutral',
  sourcemap: true,
  clean: ['!editor/**'],
};

const editor: Options = {
  outDir: 'dist/editor',
  format: 'cjs',
  target: 'node20',
  platform: 'node',
};

const bundledLicence = readFileSync('node_modules/vscode-jsonrpc/License.txt', 'utf8');

export default defineConfig([
  library,
  // tsserver calls the module itself.
  {
    ...editor,
    entry: { plugin: 'editor/plugin/index.ts' },
    footer: { js: 'module.exports = module.exports.default;' },
  },
  {
    ...editor,
    entry: { lsp: 'editor/lsp/main.ts' },
    footer: {
      js: `/* This file includes vscode-jsonrpc and the vscode-languageserver packages.\n\n${bundledLicence}*/`,
    },
  },
]);
