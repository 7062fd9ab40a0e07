import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  // Inlined, so that users install nothing else.
  dts: { resolve: true },
  target: 'es2022',
  platform: 'neutral',
  // Inlines the named limits, which a user's bundler would keep as variables.
  minifySyntax: true,
  esbuildOptions(options) {
    // Internal names only. A user's minifier cannot know that, so it would keep them.
    options.mangleProps = /^(separator|scan|ordinary|node|slot|depth)$/;
  },
  clean: true,
});
