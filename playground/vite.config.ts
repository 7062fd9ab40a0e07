import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import * as webhooks from '../examples/tour/webhooks.js';

/** The payload that an example uses, without the several megabytes of the others. */
function payloads(): Plugin {
  const name = 'virtual:webhooks';
  return {
    name,
    resolveId: (id) => (id === name ? `\0${name}` : undefined),
    load: (id) =>
      id === `\0${name}` ? `export default ${JSON.stringify({ ...webhooks })};` : undefined,
  };
}

export default defineConfig({
  // Relative, so that the built folder works under any path of a host.
  base: './',
  resolve: { alias: { surepath: fileURLToPath(new URL('../dist/index.js', import.meta.url)) } },
  worker: { format: 'es', plugins: () => [payloads()] },
  // The editor and the compiler are large, and the page needs both at once.
  build: { chunkSizeWarningLimit: 8000, rolldownOptions: { checks: { bundlerTimings: false } } },
});
