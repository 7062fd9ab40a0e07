import {
  CompletionItemKind,
  CompletionItemTag,
  type CompletionItem,
  type CompletionList,
  type Position,
} from 'vscode-languageserver-protocol';
import type { CompletionRequest } from '../core/completions/completions.js';
import { pathProps, propInBraces } from '../core/completions/jsx-props.js';
import type { Task } from '../core/compiler/task.js';
import { markupOf } from './markup.js';
import type { Request } from './request.js';

/** What a row of ours carries to the request for its details. */
export interface RowData {
  readonly surepath: { textDocument: { uri: string }; position: Position; name: string };
}

function* toCore({ params, projects, positions, session }: Request): Task<CompletionRequest> {
  const { compiler, file } = projects;
  const position = yield* positions.offsetOf(file, params.position);
  const changes = session.documents.changesBeside(params.textDocument.uri);
  return { compiler, file, position, surroundings: () => [changes] };
}

export function* completion(request: Request): Task<CompletionList | undefined> {
  const { params, projects, positions, session } = request;
  const found = yield* session.completer.complete(yield* toCore(request));
  if (!found) return undefined;
  const place = yield* positions.toPlace({ file: projects.file, ...found.range });
  const { textDocument, position } = params;
  const items = found.rows.map(
    ({ name, text, filterText, sortText, isOptional, isDeprecated }): CompletionItem => ({
      label: isOptional ? `${name}?` : name,
      kind: CompletionItemKind.Field,
      filterText,
      sortText,
      textEdit: { range: place.range, newText: text },
      commitCharacters: found.commitCharacters,
      ...(isDeprecated && { tags: [CompletionItemTag.Deprecated] }),
      data: { surepath: { textDocument, position, name } } satisfies RowData,
    }),
  );
  return { isIncomplete: found.isIncomplete, items };
}

/** `own` is the row, and `params` what it carries. */
export function* resolve(request: Request): Task<CompletionItem | undefined> {
  const { session, params, own } = request;
  const described = yield* session.completer.describe(yield* toCore(request), params.name);
  if (!described) return undefined;
  const documentation = markupOf(described, session.documentationFormat);
  return { ...(own as CompletionItem), detail: described.signature, documentation };
}

export function hasPropsInBraces(list: unknown): boolean {
  const items = (list as CompletionList | undefined)?.items ?? [];
  return items.some((item) => propInBraces(insertedBy(item)));
}

/** The compiler's list, with quotes in place of braces for the props that take a path. */
export function* withQuotedProps(request: Request): Task<CompletionList> {
  const own = request.own as CompletionList;
  const { compiler, file, position } = yield* toCore(request);
  const rows = own.items.map((item) => ({
    insertText: insertedBy(item),
    sortText: item.sortText ?? '',
  }));
  const quoted = yield* pathProps(compiler, file, position, rows);
  const items = own.items.map((item) => {
    const name = propInBraces(insertedBy(item));
    if (!name || !quoted.includes(name)) return item;
    const [text, { textEdit }] = [`${name}="$1"`, item];
    return { ...item, insertText: text, textEdit: textEdit && { ...textEdit, newText: text } };
  });
  return { ...own, items };
}

function insertedBy({ textEdit, insertText }: CompletionItem): string | undefined {
  return textEdit?.newText ?? insertText;
}
