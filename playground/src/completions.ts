// Monaco's own provider drops what a row says about filtering and accepting, and opens only on a dot.
import { languages, Range } from 'monaco-editor/editor';
import { typescriptDefaults } from 'monaco-editor/languages/features/typescript/register';
import type ts from 'typescript';
import { textOfParts } from '../../editor/core/lookups/describe.js';
import { workerFor } from './compiler.js';
import { rangeOf } from './ranges.js';

const { CompletionItemKind: Kind, CompletionItemTag } = languages;

const KINDS: Record<string, languages.CompletionItemKind> = {
  property: Kind.Field,
  getter: Kind.Field,
  method: Kind.Method,
  function: Kind.Function,
  keyword: Kind.Keyword,
  class: Kind.Class,
  interface: Kind.Interface,
  type: Kind.Interface,
  enum: Kind.Enum,
  module: Kind.Module,
  string: Kind.Constant,
};

type Row = languages.CompletionItem & {
  details?: () => Promise<ts.CompletionEntryDetails | undefined>;
};

export function setUpCompletions(): void {
  const { modeConfiguration } = typescriptDefaults;
  typescriptDefaults.setModeConfiguration({ ...modeConfiguration, completionItems: false });
  languages.registerCompletionItemProvider('typescript', {
    triggerCharacters: ['.', "'", '"', '`', '/'],

    async provideCompletionItems(model, position, { triggerCharacter = '.' }) {
      const [file, offset] = [model.uri.toString(), model.getOffsetAt(position)];
      const { startColumn } = model.getWordUntilPosition(position);
      const word = Range.fromPositions(position.with(undefined, startColumn), position);
      const worker = await workerFor(model.uri);
      const info: ts.CompletionInfo | undefined = await worker.getCompletionsAtPosition(
        file,
        offset,
      );
      // After a closing quote or a division, the compiler offers every name in scope.
      const isInString = info?.entries.every(({ replacementSpan }) => replacementSpan);
      if (!info || (triggerCharacter !== '.' && !isInString)) return undefined;

      const suggestions = info.entries.map((entry): Row => {
        const { name, insertText = name, kindModifiers = '', replacementSpan } = entry;
        return {
          label: kindModifiers.includes('optional') ? `${name}?` : name,
          kind: KINDS[entry.kind] ?? Kind.Variable,
          insertText,
          filterText: entry.filterText ?? name,
          sortText: entry.sortText,
          range: replacementSpan ? rangeOf(model, replacementSpan) : word,
          commitCharacters: isInString ? info.defaultCommitCharacters : undefined,
          tags: kindModifiers.includes('deprecated') ? [CompletionItemTag.Deprecated] : [],
          details: () => worker.getCompletionEntryDetails(file, offset, name),
        };
      });
      return { suggestions, incomplete: info.isIncomplete };
    },

    async resolveCompletionItem(row: Row) {
      const details = await row.details?.();
      if (!details) return row;
      const tags = (details.tags ?? []).map(({ name, text }) => `*@${name}* ${textOfParts(text)}`);
      const value = [textOfParts(details.documentation), ...tags].join('\n\n');
      return { ...row, detail: textOfParts(details.displayParts), documentation: { value } };
    },
  });
}
