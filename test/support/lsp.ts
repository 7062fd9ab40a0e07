import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type MessageConnection,
} from 'vscode-jsonrpc/node';
import type {
  CodeAction,
  CompletionItem,
  CompletionList,
  Diagnostic,
  Location,
  MarkupContent,
  MarkupKind,
  SignatureHelp,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver-protocol';
import {
  bySortText,
  createTexts,
  startProgram,
  type Edit,
  type Server,
  type Span,
} from './servers.js';

interface LspServer extends Server {
  child: ChildProcess;
  connection: MessageConnection;
  initialized: unknown;
  /** The parameters of a request at a place. */
  at(file: string, offset: number): object;
}

interface Client {
  encodings?: string[];
  /** Whether it declares no capability of showing things. */
  isPlain?: boolean;
  hoverFormat?: MarkupKind;
  /** Whether the first word is started by itself, and not by Node. */
  isExecutable?: boolean;
}

export const COMMAND = ['node_modules/.bin/surepath-lsp', '--stdio'];
export const COMPILER_ALONE = ['node_modules/typescript/bin/tsc', '--lsp', '--stdio'];

export async function startLsp(
  project: string,
  words = COMMAND,
  {
    encodings = ['utf-16'],
    isPlain = false,
    hoverFormat = 'markdown',
    isExecutable = false,
  }: Client = {},
): Promise<LspServer> {
  const { child, errors, close } = startProgram(
    project,
    isExecutable ? words : [process.execPath, ...words],
  );
  const texts = createTexts(project);
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  connection.onRequest(() => null);
  connection.listen();
  const initialized = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(project).href,
    initializationOptions: { runExternalCode: true },
    capabilities: {
      general: { positionEncodings: encodings },
      textDocument:
        isPlain ?
          {}
        : {
            hover: { contentFormat: [hoverFormat] },
            completion: {
              completionItem: { snippetSupport: true, documentationFormat: [hoverFormat] },
            },
            diagnostic: { relatedInformation: true },
          },
    },
  });
  await connection.sendNotification('initialized', {});

  let version = 0;
  const uriOf = (file: string): string => pathToFileURL(join(project, file)).href;
  const at = (file: string, offset: number): object => ({
    textDocument: { uri: uriOf(file) },
    position: texts.positionOf(file, offset),
  });
  const send = <Result>(method: string, params: object): Promise<Result | null> =>
    connection.sendRequest(`textDocument/${method}`, params);
  const spanOf = ({ uri, range }: Location): Span =>
    texts.spanOf(fileURLToPath(uri), range.start, range.end);
  const editsIn = (edit: WorkspaceEdit | null | undefined): Edit[] =>
    Object.entries(edit?.changes ?? {}).flatMap(([uri, edits]) =>
      edits.map(({ range, newText }) => ({ ...spanOf({ uri, range }), text: newText })),
    );
  const diagnose = async (file: string): Promise<Diagnostic[]> =>
    (
      await send<{ items: Diagnostic[] }>('diagnostic', { textDocument: { uri: uriOf(file) } })
    )?.items.filter(({ severity }) => severity === 1) ?? [];

  return {
    child,
    connection,
    initialized,
    at,
    write(file, text) {
      const textDocument = { uri: uriOf(file), version: ++version };
      const isOpen = texts.unsaved.has(file);
      texts.unsaved.set(file, text);
      if (isOpen) {
        return connection.sendNotification('textDocument/didChange', {
          textDocument,
          contentChanges: [{ text }],
        });
      }
      const languageId =
        { tsx: 'typescriptreact', js: 'javascript', json: 'json' }[file.split('.').at(-1) ?? ''] ??
        'typescript';
      return connection.sendNotification('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId, text },
      });
    },
    definition: async (file, offset) =>
      [(await send<Location[]>('definition', at(file, offset))) ?? []].flat().map(spanOf),
    hover: async (file, offset) =>
      (
        await send<{ contents: { value: string } }>('hover', at(file, offset))
      )?.contents.value.replaceAll('*', '') ?? '',
    references: async (file, offset) =>
      (
        (await send<Location[]>('references', {
          ...at(file, offset),
          context: { includeDeclaration: true },
        })) ?? []
      ).map(spanOf),
    async rename(file, offset, newName) {
      try {
        if (!(await send('prepareRename', at(file, offset)))) return 'no answer';
        return editsIn(await send<WorkspaceEdit>('rename', { ...at(file, offset), newName }));
      } catch (error) {
        return (error as Error).message;
      }
    },
    typeDefinition: async (file, offset) =>
      [(await send<Location[]>('typeDefinition', at(file, offset))) ?? []].flat().map(spanOf),
    highlights: async (file, offset) =>
      ((await send<Location[]>('documentHighlight', at(file, offset))) ?? []).map(({ range }) =>
        spanOf({ uri: uriOf(file), range }),
      ),
    async complete(file, offset) {
      const list = await send<CompletionList>('completion', at(file, offset));
      return bySortText(list?.items).map((item) => {
        const { label, insertText = label, tags = [], commitCharacters = [] } = item;
        const { range, newText = insertText } = (item.textEdit ?? {}) as Partial<TextEdit>;
        const span =
          range ? spanOf({ uri: uriOf(file), range }) : { file, start: offset, end: offset };
        const isOptional = label.endsWith('?') && !newText.endsWith('?');
        return {
          name: isOptional ? label.slice(0, -1) : label,
          edit: { ...span, text: newText },
          isOptional,
          isDeprecated: tags.includes(1),
          commitCharacters,
          async details() {
            const { detail, documentation } = await connection.sendRequest<CompletionItem>(
              'completionItem/resolve',
              item,
            );
            return `${detail}\n${(documentation as MarkupContent | undefined)?.value}`;
          },
        };
      });
    },
    async signature(file, offset) {
      const help = await send<SignatureHelp>('signatureHelp', at(file, offset));
      const found = help?.signatures[help.activeSignature ?? 0];
      return [found?.label ?? '', ...(found?.parameters ?? []).map(({ label }) => String(label))];
    },
    problems: async (file) =>
      (await diagnose(file)).map(({ range, code, message, relatedInformation = [] }) => ({
        ...spanOf({ uri: uriOf(file), range }),
        code,
        message: String(message),
        related: relatedInformation.map((each) => each.message),
      })),
    errors: async (file) => (await diagnose(file)).map(({ message }) => String(message)),
    async fixes(file) {
      const answers = await Promise.all(
        (await diagnose(file)).map((diagnostic) =>
          send<CodeAction[]>('codeAction', {
            textDocument: { uri: uriOf(file) },
            range: diagnostic.range,
            context: { diagnostics: [diagnostic], only: ['quickfix'] },
          }),
        ),
      );
      return answers
        .flatMap((actions) => actions ?? [])
        .map(({ title, edit, isPreferred }) => ({
          title,
          edits: editsIn(edit),
          isPreferred: !!isPreferred,
        }));
    },
    log: () =>
      errors()
        .match(/surepath-lsp: .*(\n +at .*)*/g)
        ?.join('\n') ?? '',
    async close() {
      connection.dispose();
      await close();
    },
  };
}
