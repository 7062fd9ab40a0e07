// The tests that a round of `npm run watch` chooses from. They run the source, not the build.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';
import { ROOT } from '../support/compilers.js';

const index = join(ROOT, 'src/index.ts');
const exported = readFileSync(index, 'utf8').matchAll(/^export \{ (\w+) \} from '\.\/(.*)\.js';/gm);
const FILE_OF = new Map(Array.from(exported, ([, name, file]) => [name, `/src/${file}.ts`]));

/** Through the index every test would reach every file, so each name comes from its own. */
const importDirectly: Plugin = {
  name: 'import-directly',
  transform: (code) =>
    code.replace(/^import \{([^}]*)\} from ["']surepath["'];/gm, (_, names: string) =>
      names
        .split(',')
        .map((name) => name.trim())
        .filter(Boolean)
        .map((name) => `import { ${name} } from '${FILE_OF.get(name.split(' ')[0]) ?? index}';`)
        .join(' '),
    ),
};

const folders = readdirSync(join(ROOT, 'src')).filter((name) => !name.endsWith('.ts'));

export default defineConfig({
  root: ROOT,
  plugins: [importDirectly],
  resolve: { alias: { surepath: index } },
  test: {
    restoreMocks: true,
    testTimeout: 60_000,
    maxWorkers: '100%',
    // The property tests reach nearly every file, and would make each round take minutes.
    include: [`test/{${folders.join()}}/**/*.test.ts`],
    // It runs the compilers on the built declarations.
    exclude: ['test/types/check/strict.test.ts'],
  },
});
