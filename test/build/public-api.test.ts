import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../support/compilers.js';
import { publicDeclarations } from '../support/declarations.js';

// Whatever is in the snapshot is a promise to users. Accept a change with `npx vitest -u public-api`.
test('the public API is as committed', async () => {
  const text = publicDeclarations()
    .map(({ code }) => `${code}\n`)
    .join('\n');
  await expect(text).toMatchFileSnapshot('public-api.snapshot.txt');
});

test.each(['index.js', 'index.cjs', 'index.d.ts', 'index.d.cts'])(
  'dist/%s loads nothing else',
  (name) => {
    const code = readFileSync(new URL(`../../dist/${name}`, import.meta.url), 'utf8').replace(
      /\/\*\*[^]*?\*\//g,
      '',
    );
    expect(code).not.toMatch(/^import |\bimport\(|\brequire\(|\bfrom ['"]|<reference (?!lib)/m);
  },
);

test('no type is numbered to tell it from another, where go to definition would land', () => {
  const text = readFileSync(new URL('../../dist/index.d.ts', import.meta.url), 'utf8');
  expect(text.match(/\w+\$\d/g)).toBeNull();
});

test.each(['index.js', 'index.cjs'])('a stack from dist/%s names the source', (name) => {
  const code = `import('./dist/${name}').then((built) => (built.default ?? built).getOrThrow({}, 'a'))`;
  const { stderr } = spawnSync(process.execPath, ['--enable-source-maps', '--eval', code], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/\.getOrThrow \(.*src.read.get-or-throw\.ts:\d+/);
});
