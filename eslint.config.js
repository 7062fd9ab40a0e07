import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';

// A folder of src/ may import only from the rows before its own. The quirks come first, because a
// function in core/ stands beside the type that mirrors it.
const ORDER = [
  ['types/quirks'],
  ['core/path'],
  ['core/data'],
  ['core/errors'],
  ['core/syntax'],
  ['core/convert', 'types/infer'],
  ['types/narrow'],
  ['types/check', 'types/listing'],
  ['read'],
  ['write', 'flat'],
  ['write/patch', 'config/merge', 'wildcards/search'],
  ['config/shapes', 'wildcards/copies'],
  ['config/input'],
  ['config/env', 'config/pairs'],
  ['config/load'],
  ['config', 'wildcards/select', 'wildcards/write', 'wildcards/allow'],
  ['diff'],
  ['views'],
];

const folders = readdirSync(new URL('src', import.meta.url), { recursive: true })
  .filter((path) => !path.endsWith('.ts'))
  .map((path) => path.replaceAll('\\', '/'));

// A folder that is not listed may import from none, and none from it.
const zones = folders.map((folder) => {
  const row = ORDER.findIndex((names) => names.includes(folder));
  const allowed = [folder, ...ORDER.slice(0, Math.max(row, 0)).flat()];
  const others = folders.filter((other) => !allowed.includes(other));
  return {
    target: `src/${folder}/*.ts`,
    from: ['src/*.ts', ...others.map((other) => `src/${other}/*.ts`)],
  };
});

export default defineConfig(
  { ignores: ['**/dist', '**/.tmp', '**/node_modules', '**/.next'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      curly: ['error', 'multi-line'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { varsIgnorePattern: '^_', argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['src/**', 'editor/**', 'test/fuzz/**', 'bench/**', 'examples/**', 'playground/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    // It is left out of tsconfig.json, or it would make the source itself strict.
    ignores: ['src/strict.ts'],
    extends: [tseslint.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // These see `IfStrict` only as it resolves without the strict entry.
      '@typescript-eslint/no-redundant-type-constituents': 'off',
      '@typescript-eslint/no-unnecessary-type-arguments': 'off',
      // Our enums are limits, which are compared with lengths.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['editor/core/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['**/plugin/*', '**/lsp/*', 'node:*', 'vscode-*'] },
      ],
    },
  },
  {
    files: ['test/hosts/programs/**/*.{js,jsx}'],
    languageOptions: {
      globals: { console: false, URL: false, lockdown: false, Compartment: false },
    },
  },
  {
    files: ['eslint.config.js'],
    languageOptions: { globals: { URL: false } },
  },
  {
    files: ['test-d/**'],
    rules: {
      // These tests are about what happens to `any`, and about calls that must be refused.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/ban-ts-comment': [
        'error',
        { 'ts-expect-error': 'allow-with-description' },
      ],
    },
  },
);
