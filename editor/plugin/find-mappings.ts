import type ts from 'typescript';
import { onlyChecking, UNKNOWN_MAPPING, type MappingOf } from './mapping.js';
import { isSvelteBelow, svelteMapping } from './svelte.js';
import { hasVue, vueMapping } from './vue.js';

/** To be called while the plugin loads, when the project shows only the plugins below it. */
export function findMappings({ project, languageService }: ts.server.PluginCreateInfo): MappingOf {
  const isVueBelow = hasVue(project);
  const hasGenerator = Object.hasOwn(project, 'getScriptSnapshot');

  return (file) => {
    if (/\.([cm]?[jt]s|[jt]sx|json)$/.test(file)) return undefined;
    const tree = languageService.getProgram()?.getSourceFile(file);
    if (!tree) return undefined;
    const svelte = svelteMapping(project, tree);
    if (svelte) return isSvelteBelow(languageService, tree) ? svelte : onlyChecking(svelte);
    const vue = vueMapping(project, tree);
    if (vue) return isVueBelow ? vue : onlyChecking(vue);
    const written = project.projectService.getScriptInfo(file)?.getSnapshot();
    return hasGenerator && written?.getLength() !== tree.text.length ? UNKNOWN_MAPPING : undefined;
  };
}
