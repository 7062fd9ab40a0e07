import type ts from 'typescript';
import type { Location } from '../core/compiler/locations.js';

interface Warnings {
  warn(text: string, at: Location): void;
  diagnosticsOf(file: string): ts.Diagnostic[];
}

/** tsserver cannot show a message. So each is a warning where it arose, until that file is edited. */
export function createWarnings(
  typescript: typeof ts,
  { project, languageService }: ts.server.PluginCreateInfo,
): Warnings {
  const shown = new Set<string>();
  const diagnostics = new WeakMap<ts.SourceFile, ts.Diagnostic[]>();
  const treeOf = (file: string): ts.SourceFile | undefined =>
    languageService.getProgram()?.getSourceFile(file);

  return {
    warn(text, { file, start, end }) {
      const tree = treeOf(file);
      if (!tree || shown.has(text)) return;
      shown.add(text);
      const warning = {
        file: tree,
        start,
        length: end - start || 1,
        category: typescript.DiagnosticCategory.Warning,
        code: 0,
        source: 'surepath',
        messageText: text,
      };
      diagnostics.set(tree, [...(diagnostics.get(tree) ?? []), warning]);
      project.refreshDiagnostics();
    },
    diagnosticsOf(file) {
      const tree = shown.size ? treeOf(file) : undefined;
      return (tree && diagnostics.get(tree)) ?? [];
    },
  };
}
