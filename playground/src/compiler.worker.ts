// Monaco's TypeScript worker, with the plugin's language service in place of its own.
import { create, initialize, ts } from 'monaco-editor/languages/features/typescript/ts.worker';
import { withPaths } from '../../editor/plugin/service.js';
import { withPlainComments } from './comments.js';

self.onmessage = () => {
  initialize((context, data) => {
    const worker = create(context, data);
    // Monaco makes every file a root, but the strict entry must count only where it is imported.
    const allFiles = worker.getScriptFileNames.bind(worker);
    worker.getScriptFileNames = () => allFiles().filter((name) => !name.endsWith('/strict.d.ts'));
    const service = withPaths(ts.typescript, worker._languageService, {
      log: console.error,
      warn: console.warn,
      isCancelled: () => false,
    });
    worker._languageService = withPlainComments(service);
    return worker;
  });
};
