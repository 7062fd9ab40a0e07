// One round of `npm run watch -- <area>`, where an area is a folder or a file of src/: `write`, `read/get`.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'tsup';
import { ROOT } from './support/compilers.js';
import { EVERYDAY_VERSION } from './support/scope.js';
import { errorsIn, filesIn, typeTests } from './support/type-tests.js';

const [area = ''] = process.argv.slice(2);
if (!area || !Object.keys(filesIn('src')).some((path) => path.startsWith(`src/${area}`))) {
  console.error('Name a folder or a file of src/, as in: npm run watch -- read/get');
  process.exit(1);
}

// Bundling the declarations is most of a build, so the type tests read the source instead.
await build({ dts: false, clean: false, silent: true });
// The strict entry would reach every other file of the program.
const { 'src/strict.ts': _, ...source } = filesIn('src');
const files = { ...source, ...typeTests((path) => path.startsWith(`test-d/${area}`)) };
const errors = errorsIn(EVERYDAY_VERSION, 'watch', files, {
  paths: { surepath: ['./src/index.ts'] },
});

const vitest = [
  join(ROOT, 'node_modules/vitest/vitest.mjs'),
  'run',
  '--project=main',
  '--passWithNoTests',
];
const { status } = spawnSync(process.execPath, [...vitest, `test/${area}`], { stdio: 'inherit' });
for (const { file, line, text } of errors) console.log(`${file}:${line}: ${text}`);
console.log(`Type errors: ${errors.length}`);
process.exitCode = status || errors.length ? 1 : 0;
