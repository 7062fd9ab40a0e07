// One round of `npm run watch -- <area>`, where an area is a folder or a file of src/: `write`, `read/get`.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { build } from 'tsup';
import { compile, ROOT } from './support/compilers.js';
import { EVERYDAY_VERSION } from './support/scope.js';
import { createTypeTestProject, filesIn, isCore, typeTests } from './support/type-tests.js';

// The strict entry would reach every other file of the program.
const { 'src/strict.ts': _, ...source } = filesIn('src');
const area = `src/${process.argv[2] ?? ''}`.replace(/(\.ts|\/)$/, '');
const files = Object.keys(source).filter(
  (path) => path === `${area}.ts` || path.startsWith(`${area}/`),
);
if (area === 'src' || !files.length) {
  console.error('Name a folder or a file of src/, as in: npm run watch -- read/get');
  process.exit(1);
}

const hasCode = (path) =>
  /\b(function|const|class|enum)\b/.test(transformSync(source[path], { loader: 'ts' }).code);

/** vitest follows the imports, and fails if they lead from no test to these files. */
function passesRuntimeTests() {
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
  const flags = ['--run', '--no-passWithNoTests', '--config=test/watch/vitest.config.ts'];
  const words = [vitest, 'related', ...files.filter(hasCode), ...flags];
  return spawnSync(process.execPath, words, { cwd: ROOT, stdio: 'inherit' }).status === 0;
}

/** vitest does not see the import of a type, so here the compiler says which files are reached. */
function passesTypeTests() {
  // A type is tested through the functions that use it, wherever their tests are.
  const isNear = (path) => path.startsWith(area.replace('src', 'test-d'));
  const tests = typeTests((path) => isCore(path) || isNear(path));
  const project = createTypeTestProject(
    'watch',
    { ...source, ...tests },
    { paths: { surepath: ['./src/index.ts'] } },
    Object.keys(tests).filter((path) => path.endsWith('.ts')),
  );
  const { errors, output } = compile(EVERYDAY_VERSION, project, '--listFiles');
  const unreached = files.filter((path) => !output.includes(`/watch/${path}`));
  for (const { file, line, text } of errors) console.log(`${file}:${line}: ${text}`);
  for (const path of unreached) console.log(`No test reaches ${path}`);
  console.log(`Type errors: ${errors.length}`);
  return !errors.length && !unreached.length;
}

// A few tests load the CommonJS build. The declarations are most of a build, and none needs them.
await build({ dts: false, clean: false, silent: true });
const passed = [!files.some(hasCode) || passesRuntimeTests(), passesTypeTests()];
process.exitCode = passed.every(Boolean) ? 0 : 1;
