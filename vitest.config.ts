import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The tests run what ships.
  resolve: { alias: { surepath: fileURLToPath(new URL('dist/index.js', import.meta.url)) } },
  // Many tests run a compiler; the limit only stops one that hangs.
  test: {
    include: ['test/**/*.test.ts'],
    restoreMocks: true,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
