import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/compilers.js';
import { filesIn } from './support/type-tests.js';

test('a test in a folder that src/ has is named after a file there', () => {
  const inSource = (path) => existsSync(join(ROOT, path));
  const folders = new Set(Object.keys(filesIn('src')).map((path) => path.split('/')[1]));
  const twins = [...folders]
    .flatMap((folder) => [`test/${folder}`, `test-d/${folder}`].filter(inSource))
    .flatMap((folder) => Object.keys(filesIn(folder)))
    .map((path) => path.replace(/^test(-d)?/, 'src').replace(/\.test(-d)?\.ts$/, '.ts'));
  expect(twins).toContain('src/read/get.ts');
  expect(twins.filter((path) => !inSource(path))).toEqual([]);
});

test('the workflow runs every stage of .ci/run', () => {
  const listIn = (path, pattern) =>
    pattern.exec(readFileSync(join(ROOT, path), 'utf8'))[1].match(/\w+/g);
  expect(listIn('.github/workflows/ci.yml', /stage: \[(.*)]/)).toEqual(
    listIn('.ci/run', /STAGES=\((.*)\)/),
  );
});
