import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type ts from 'typescript';
import { StreamMessageReader } from 'vscode-jsonrpc/node';
import { bySortText, createTexts, startProgram, type Server, type Span } from './servers.js';

type Protocol = {
  definitionAndBoundSpan: ts.server.protocol.DefinitionInfoAndBoundSpan;
  typeDefinition: ts.server.protocol.FileSpan[];
  documentHighlights: ts.server.protocol.DocumentHighlightsItem[];
  completionInfo: ts.server.protocol.CompletionInfo;
  completionEntryDetails: ts.server.protocol.CompletionEntryDetails[];
  signatureHelp: ts.server.protocol.SignatureHelpItems;
  quickinfo: ts.server.protocol.QuickInfoResponseBody;
  references: ts.server.protocol.ReferencesResponseBody;
  rename: ts.server.protocol.RenameResponseBody;
  semanticDiagnosticsSync: ts.server.protocol.Diagnostic[];
  getCodeFixes: ts.server.protocol.CodeFixAction[];
  getSupportedCodeFixes: string[];
  updateOpen: unknown;
  configure: unknown;
};

/** The tsserver of the project's own `typescript`, set up as VS Code does it. */
export async function startTsserver(
  project: string,
  { logs = true, globalPlugins = [] as string[] } = {},
): Promise<Server> {
  const logFile = join(project, 'tsserver.log');
  const { child, close } = startProgram(project, [
    process.execPath,
    // Or it would look for plugins beside the link's target.
    '--preserve-symlinks',
    '--preserve-symlinks-main',
    join(project, 'node_modules/typescript/lib/tsserver.js'),
    '--disableAutomaticTypingAcquisition',
    ...(globalPlugins.length ? ['--globalPlugins', globalPlugins.join()] : []),
    ...(logs ? ['--logFile', logFile, '--logVerbosity', 'normal'] : []),
  ]);
  const texts = createTexts(project);
  const awaited = new Map<number, (body: never) => void>();
  new StreamMessageReader(child.stdout).listen((message) => {
    const { request_seq: sequence, body } = message as unknown as ts.server.protocol.Response;
    awaited.get(sequence)?.(body as never);
  });

  function send<Command extends keyof Protocol>(
    command: Command,
    given: object,
  ): Promise<Protocol[Command] | undefined> {
    const seq = awaited.size;
    child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: given })}\n`);
    return new Promise((resolve) => awaited.set(seq, resolve));
  }
  const at = (file: string, offset: number): object => {
    const { line, character } = texts.positionOf(file, offset);
    return { file: join(project, file), line: line + 1, offset: character + 1 };
  };
  const spanOf = (path: string, { start, end }: ts.server.protocol.TextSpan): Span =>
    texts.spanOf(
      path,
      { line: start.line - 1, character: start.offset - 1 },
      { line: end.line - 1, character: end.offset - 1 },
    );
  const diagnose = async (file: string): Promise<Protocol['semanticDiagnosticsSync']> =>
    (await send('semanticDiagnosticsSync', { file: join(project, file) })) ?? [];

  const textOf = (parts: { text: string }[] = []): string => parts.map(({ text }) => text).join('');

  await send('configure', {
    preferences: {
      providePrefixAndSuffixTextForRename: true,
      includeCompletionsWithInsertText: true,
      includeCompletionsWithSnippetText: true,
      jsxAttributeCompletionStyle: 'auto',
    },
  });
  return {
    async write(file, text) {
      texts.unsaved.set(file, text);
      await send('updateOpen', { openFiles: [{ file: join(project, file), fileContent: text }] });
    },
    definition: async (file, offset) =>
      (await send('definitionAndBoundSpan', at(file, offset)))?.definitions.map((span) =>
        spanOf(span.file, span),
      ) ?? [],
    async hover(file, offset) {
      const info = await send('quickinfo', at(file, offset));
      return info ?
          [
            info.displayString,
            info.documentation,
            ...info.tags.map(({ name, text }) => `@${name} ${text}`),
          ].join('\n')
        : '';
    },
    references: async (file, offset) =>
      (await send('references', at(file, offset)))?.refs.map((span) => spanOf(span.file, span)) ??
      [],
    async rename(file, offset, name) {
      const body = await send('rename', at(file, offset));
      if (!body) return 'no answer';
      if (!body.info.canRename) return body.info.localizedErrorMessage;
      return body.locs.flatMap((group) =>
        group.locs.map((span) => ({
          ...spanOf(group.file, span),
          text: `${span.prefixText ?? ''}${name}${span.suffixText ?? ''}`,
        })),
      );
    },
    typeDefinition: async (file, offset) =>
      (await send('typeDefinition', at(file, offset)))?.map((span) => spanOf(span.file, span)) ??
      [],
    async highlights(file, offset) {
      const filesToSearch = [join(project, file)];
      const found = await send('documentHighlights', { ...at(file, offset), filesToSearch });
      return (found ?? []).flatMap((each) =>
        each.highlightSpans.map((span) => spanOf(each.file, span)),
      );
    },
    async complete(file, offset) {
      const where = at(file, offset);
      const info = await send('completionInfo', { ...where, includeInsertTextCompletions: true });
      return bySortText(info?.entries).map((entry) => {
        const { name, insertText = name, kindModifiers = '', replacementSpan } = entry;
        const span = replacementSpan ?? info?.optionalReplacementSpan;
        const range =
          span ? spanOf(join(project, file), span) : { file, start: offset, end: offset };
        return {
          name,
          edit: { ...range, text: insertText },
          isOptional: kindModifiers.includes('optional'),
          isDeprecated: kindModifiers.includes('deprecated'),
          commitCharacters: entry.commitCharacters ?? info?.defaultCommitCharacters ?? [],
          async details() {
            const [found] =
              (await send('completionEntryDetails', { ...where, entryNames: [name] })) ?? [];
            const tags = found?.tags?.map((tag) => `@${tag.name} ${tag.text}`) ?? [];
            return [textOf(found?.displayParts), textOf(found?.documentation), ...tags].join('\n');
          },
        };
      });
    },
    async signature(file, offset) {
      const help = await send('signatureHelp', at(file, offset));
      const item = help?.items[help.selectedItemIndex];
      const parameters = item?.parameters.map(({ displayParts }) => textOf(displayParts)) ?? [];
      const label =
        textOf(item?.prefixDisplayParts) + parameters.join(', ') + textOf(item?.suffixDisplayParts);
      return [label, ...parameters];
    },
    problems: async (file) =>
      (await diagnose(file)).map((diagnostic) => ({
        ...spanOf(join(project, file), diagnostic),
        code: diagnostic.code,
        message: diagnostic.text,
        related: diagnostic.relatedInformation?.map(({ message }) => message) ?? [],
      })),
    errors: async (file) => (await diagnose(file)).map(({ text }) => text),
    async fixes(file) {
      // An editor asks only about the errors that the server says it can fix.
      const fixable = (await send('getSupportedCodeFixes', { file: join(project, file) })) ?? [];
      const answers = await Promise.all(
        (await diagnose(file))
          .filter(({ code }) => fixable.includes(String(code)))
          .map(({ start, end, code }) =>
            send('getCodeFixes', {
              file: join(project, file),
              startLine: start.line,
              startOffset: start.offset,
              endLine: end.line,
              endOffset: end.offset,
              errorCodes: [code],
            }),
          ),
      );
      return answers
        .flatMap((fixes) => fixes ?? [])
        .map(({ description, changes, fixName }) => ({
          title: description,
          isPreferred: fixName === 'spelling',
          edits: changes.flatMap(({ fileName, textChanges }) =>
            textChanges.map((change) => ({ ...spanOf(fileName, change), text: change.newText })),
          ),
        }));
    },
    log: () =>
      readFileSync(logFile, 'utf8')
        .match(/surepath: .*(\n +at .*)*/g)
        ?.join('\n') ?? '',
    close,
  };
}
