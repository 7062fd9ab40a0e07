import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('../..', import.meta.url));

// These start a compiler or look at the build, so no mutant of the source can change their result.
const STATIC = 'browser,build,compilers,editor,fuzz,hosts,manual,moved-app,package';

export default defineConfig({
  root,
  resolve: { alias: { surepath: `${root}src/index.ts` } },
  test: {
    restoreMocks: true,
    // Loading every test file anew for each mutant would take most of the time.
    isolate: false,
    testTimeout: 60_000,
    include: ['test/*/*.test.ts'],
    exclude: [`test/{${STATIC}}/**`, 'test/check/strict.test.ts'],
  },
});
