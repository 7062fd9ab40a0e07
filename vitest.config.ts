import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const built = (name: string): string => fileURLToPath(new URL(`dist/${name}`, import.meta.url));

export default defineConfig({
  // The tests run what ships.
  resolve: { alias: { 'surepath/strict': built('strict.js'), surepath: built('index.js') } },
  test: {
    restoreMocks: true,
    maxWorkers: '100%',
    // Many tests run a compiler; the limit only stops one that hangs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{package,browser,hosts,vscode,watch}/**', 'test/fuzz/sabotage.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'full',
          env: { TEST_SCOPE: 'full' },
          include: ['test/{compilers,editor,fuzz}/*.test.ts', 'test/manual/docs.test.ts'],
          exclude: [
            'test/compilers/quirks.test.ts',
            'test/fuzz/sabotage.test.ts',
            'test/editor/{command,content-mapper,plugin}.test.ts',
          ],
        },
      },
      { extends: true, test: { name: 'package', include: ['test/package/*.test.ts'] } },
      { extends: true, test: { name: 'browser', include: ['test/browser/*.test.ts'] } },
      { extends: true, test: { name: 'vscode', include: ['test/vscode/*.test.ts'] } },
      { extends: true, test: { name: 'sabotage', include: ['test/fuzz/sabotage.test.ts'] } },
      { extends: true, test: { name: 'watch', include: ['test/watch/*.test.ts'] } },
      {
        extends: true,
        // Packing rebuilds dist/, which the other files read.
        test: { name: 'hosts', include: ['test/hosts/*.test.ts'], fileParallelism: false },
      },
    ],
  },
});
