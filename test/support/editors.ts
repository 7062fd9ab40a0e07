import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node';
import { tscPath } from './compilers.js';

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

function cursorIn(source: string): { line: number; character: number } {
  const lines = source.slice(0, source.indexOf(CURSOR)).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

async function overLsp(project: string): Promise<Editor> {
  const server = spawn(process.execPath, [tscPath('7'), '--lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(project).href,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});

  const textDocument = { uri: pathToFileURL(join(project, 'main.ts')).href };
  let version = 1;
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { ...textDocument, languageId: 'typescript', version, text: '' },
  });
  const edit = (source: string): Promise<void> =>
    connection.sendNotification('textDocument/didChange', {
      textDocument: { ...textDocument, version: ++version },
      contentChanges: [{ text: source.replace(CURSOR, '') }],
    });

  return {
    async complete(source) {
      await edit(source);
      const list = await connection.sendRequest<{ items: { label: string }[] } | null>(
        'textDocument/completion',
        { textDocument, position: cursorIn(source) },
      );
      return (list?.items ?? []).map(({ label }) => label).sort();
    },
    async errors(source) {
      await edit(source);
      const report = await connection.sendRequest<{
        items: { severity: number; message: string }[];
      }>('textDocument/diagnostic', { textDocument });
      return report.items.filter(({ severity }) => severity === 1).map(({ message }) => message);
    },
    async signature(source) {
      await edit(source);
      const help = await connection.sendRequest<{ signatures: { label: string }[] } | null>(
        'textDocument/signatureHelp',
        { textDocument, position: cursorIn(source) },
      );
      return help?.signatures[0]?.label ?? '';
    },
    close() {
      connection.dispose();
      server.stdin.end();
    },
  };
}
