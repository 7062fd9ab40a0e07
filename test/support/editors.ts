import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { CompletionList, SignatureHelp } from 'vscode-languageserver-types';
import { tscPath } from './compilers.js';
import { startLsp } from './lsp.js';

/** A language service on a project's main.ts. Each call replaces the text of that file. */
interface Editor {
  /** The completions where `source` has a `¦`, sorted. */
  complete(source: string): Promise<string[]>;
  errors(source: string): Promise<string[]>;
  /** The signature that is shown where `source` has a `¦`. */
  signature(source: string): Promise<string>;
  close(): void;
}

const CURSOR = '¦';

export function openEditor(version: '6' | '7', project: string): Promise<Editor> {
  return version === '6' ? Promise.resolve(overApi(project)) : overLsp(project);
}

export function createService(project: string): {
  service: ts.LanguageService;
  file: string;
  edit: (source: string) => void;
} {
  const file = join(project, 'main.ts');
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync(join(project, 'tsconfig.json'), 'utf8')),
    ts.sys,
    project,
  );
  let text = '';
  let revision = 0;
  const edit = (source: string): void => {
    text = source.replace(CURSOR, '');
    revision++;
  };
  const service = ts.createLanguageService({
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    getCurrentDirectory: () => project,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? revision : 0),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  });
  return { service, file, edit };
}

function overApi(project: string): Editor {
  const { service, file, edit } = createService(project);
  return {
    async complete(source) {
      edit(source);
      const entries =
        service.getCompletionsAtPosition(file, source.indexOf(CURSOR), {})?.entries ?? [];
      return entries.map(({ name }) => name).sort();
    },
    async errors(source) {
      edit(source);
      return service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
    async signature(source) {
      edit(source);
      const [item] = service.getSignatureHelpItems(file, source.indexOf(CURSOR), {})?.items ?? [];
      const parameters = item?.parameters.map(({ displayParts }) =>
        ts.displayPartsToString(displayParts),
      );
      return `(${parameters?.join(', ')})`;
    },
    close: () => service.dispose(),
  };
}

async function overLsp(project: string): Promise<Editor> {
  const server = await startLsp(project, [tscPath('7'), '--lsp', '--stdio']);
  const edit = (source: string): Promise<void> =>
    server.write('main.ts', source.replace(CURSOR, ''));
  const askAtCursor = async <Result>(method: string, source: string): Promise<Result | null> => {
    await edit(source);
    const place = server.at('main.ts', source.indexOf(CURSOR));
    return server.connection.sendRequest(`textDocument/${method}`, place);
  };

  return {
    async complete(source) {
      const list = await askAtCursor<CompletionList>('completion', source);
      return (list?.items ?? []).map(({ label }) => label).sort();
    },
    async errors(source) {
      await edit(source);
      return server.errors('main.ts');
    },
    signature: async (source) =>
      (await askAtCursor<SignatureHelp>('signatureHelp', source))?.signatures[0]?.label ?? '',
    close: () => void server.close(),
  };
}
