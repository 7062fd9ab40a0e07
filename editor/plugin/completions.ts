import type ts from 'typescript';
import type { Completer, CompletionRequest } from '../core/completions/completions.js';
import { pathProps, propInBraces } from '../core/completions/jsx-props.js';
import type { Task } from '../core/compiler/task.js';
import { partsOf } from './parts.js';
import type { Request } from './request.js';
import { PROPERTY } from './spans.js';

function toCore({ compiler, service, cursor }: Request): CompletionRequest {
  const { file, start: position } = cursor;
  const surroundings = (): unknown[] => {
    const program = service.getProgram();
    const others = program?.getSourceFiles().filter(({ fileName }) => fileName !== file) ?? [];
    return [JSON.stringify(program?.getCompilerOptions()), ...others];
  };
  return { compiler, file, position, surroundings };
}

export function* completions(
  completer: Completer,
  request: Request,
): Task<ts.CompletionInfo | undefined> {
  const found = yield* completer.complete(toCore(request));
  if (!found) return undefined;
  const { range, rows, commitCharacters, isIncomplete } = found;
  const { textSpan } = request.spans.toSpan({ file: request.cursor.file, ...range });
  return {
    isGlobalCompletion: false,
    // For a member, VS Code would replace the dot too. For a known name, it would also accept on `(`.
    isMemberCompletion: false,
    isNewIdentifierLocation: true,
    defaultCommitCharacters: commitCharacters,
    ...(isIncomplete && { isIncomplete }),
    entries: rows.map(({ name, text, filterText, sortText, isOptional, isDeprecated }) => ({
      name,
      kind: PROPERTY,
      kindModifiers: [isOptional && 'optional', isDeprecated && 'deprecated']
        .filter(Boolean)
        .join(),
      sortText,
      filterText,
      ...(text !== name && { insertText: text }),
      replacementSpan: textSpan,
    })),
  };
}

export function* entryDetails(
  completer: Completer,
  request: Request,
  name: string,
): Task<ts.CompletionEntryDetails | undefined> {
  const described = yield* completer.describe(toCore(request), name);
  return (
    described && {
      name,
      kind: PROPERTY,
      kindModifiers: '',
      ...partsOf(described),
    }
  );
}

/** The compiler's list, with quotes in place of braces for the props that take a path. */
export function* withQuotedProps(
  { compiler, cursor }: Request,
  own: ts.CompletionInfo,
): Task<ts.CompletionInfo> {
  const quoted = yield* pathProps(compiler, cursor.file, cursor.start, own.entries);
  const entries = own.entries.map((entry) => {
    const name = propInBraces(entry.insertText);
    return name && quoted.includes(name) ? { ...entry, insertText: `${name}="$1"` } : entry;
  });
  return { ...own, entries };
}
