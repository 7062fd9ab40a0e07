import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  // Inlined, so that users install nothing else.
  dts: { resolve: true },
  target: 'es2022',
  platform: 'neutral',
  // Inlines the named constants, which a user's bundler would keep as variables.
  minifySyntax: true,
  clean: true,
});
