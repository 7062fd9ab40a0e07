import { createRequire } from 'node:module';
import { join } from 'node:path';
import type ts from 'typescript';

/**
 * The extension ships this under the plugin's own name, `surepath/plugin`. So it also answers for
 * a tsconfig.json that names the plugin, and tsserver does not load it a second time.
 */
export default function init(modules: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create(info) {
      const { project, languageService } = info;
      const load = createRequire(join(project.getCurrentDirectory(), 'tsconfig.json'));
      let file: string;
      try {
        file = load.resolve('surepath/plugin');
      } catch {
        return languageService;
      }
      return (load(file) as ts.server.PluginModuleFactory)(modules).create(info);
    },
  };
}
