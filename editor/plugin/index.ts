import type ts from 'typescript';
import { findMappings } from './find-mappings.js';
import { withOverrides, withPaths } from './service.js';
import { createWarnings } from './warnings.js';

/** tsserver loads the plugins again with each change of tsconfig.json, around those that it has. */
const LOADED = Symbol.for('surepath.plugin');

/** What tsserver calls for `"plugins": [{ "name": "surepath/plugin" }]`. */
export default function init({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create(info) {
      const { languageService, languageServiceHost, project } = info;
      const log = (text: string): void => project.projectService.logger.info(`surepath: ${text}`);
      const [major = 0, minor = 0] = typescript.version.split('.').map(Number);
      if (major < 5 || (major === 5 && minor < 9)) {
        log(`the plugin needs TypeScript 5.9 or 6, and is off. This is ${typescript.version}.`);
        return languageService;
      }
      if (LOADED in project) return languageService;
      Object.assign(project, { [LOADED]: true });

      const { warn, diagnosticsOf } = createWarnings(typescript, info);
      const service = withPaths(typescript, languageService, {
        log,
        warn,
        isCancelled: () => !!languageServiceHost.getCancellationToken?.().isCancellationRequested(),
        mappingOf: findMappings(info),
      });
      return withOverrides(service, {
        getSemanticDiagnostics: (file) => [
          ...service.getSemanticDiagnostics(file),
          ...diagnosticsOf(file),
        ],
      });
    },
  };
}
