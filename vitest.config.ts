import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { surepath: fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  // Many tests run a compiler; the limit only stops one that hangs.
  test: { include: ['test/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
});
