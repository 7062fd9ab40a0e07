import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type DocumentHighlight,
  type Hover,
  type Location as Place,
} from 'vscode-languageserver-protocol';
import { declarationsOf } from '../core/lookups/declarations.js';
import { describe } from '../core/lookups/describe.js';
import { fixesAt } from '../core/messages/fixes.js';
import { highlightsOf } from '../core/lookups/highlights.js';
import { among, type Location } from '../core/compiler/locations.js';
import { findReferences } from '../core/lookups/references.js';
import { each, type Task } from '../core/compiler/task.js';
import { typeDefinitionsOf } from '../core/lookups/type-definitions.js';
import { keyUnderCursor, rangeOfKey, referencesAt, subjectUnderCursor } from './cursor.js';
import { markupOf } from './markup.js';
import type { Request } from './request.js';
import { plainHover } from './signatures.js';

export function* definition(request: Request): Task<Place[] | undefined> {
  const key = yield* keyUnderCursor(request);
  return (
    key &&
    (yield* request.positions.toPlaces(yield* declarationsOf(request.projects.compiler, key)))
  );
}

export function* typeDefinition(request: Request): Task<Place[] | undefined> {
  const key = yield* keyUnderCursor(request);
  const { projects, positions } = request;
  return (
    key && (yield* positions.toPlaces(yield* typeDefinitionsOf(projects.compiler, key.values)))
  );
}

export function* highlights(request: Request): Task<DocumentHighlight[] | undefined> {
  const key = yield* keyUnderCursor(request);
  const { projects, positions } = request;
  const places = key && (yield* positions.toPlaces(yield* highlightsOf(projects.compiler, key)));
  return places?.map(({ range }) => ({ range }));
}

export function* hover(request: Request): Task<Hover | undefined> {
  const key = yield* keyUnderCursor(request);
  if (!key) return yield* plainHover(request);
  const described = yield* describe(request.projects.compiler, key);
  return {
    contents: markupOf(described, request.session.hoverFormat, described.signature),
    range: yield* rangeOfKey(request, key),
  };
}

export function* references(request: Request): Task<Place[] | undefined> {
  const { params, projects, positions } = request;
  const subject = yield* subjectUnderCursor(request);
  if (!subject) return undefined;

  const { includeDeclaration } = params.context;
  const own = subject.key ? [] : yield* positions.toLocations((request.own ?? []) as Place[]);
  const start = yield* positions.offsetOf(projects.file, params.position);
  let atCursor: Location[] = own;
  const { direct, inPaths, declarations } = yield* findReferences(subject, projects.all, {
    *atCursor() {
      const cursor = { file: projects.file, start, end: start };
      if (!includeDeclaration) atCursor = yield* referencesAt(request, cursor);
      return atCursor;
    },
    at: (location) => referencesAt(request, location),
  });

  const isLeftOut = among([...atCursor, ...(includeDeclaration ? [] : declarations)]);
  const added = direct.filter((location) => !isLeftOut(location));
  return yield* positions.toPlaces([...own, ...added, ...inPaths]);
}

export function* codeActions({
  params,
  own,
  projects,
  positions,
}: Request): Task<CodeAction[] | undefined> {
  const { diagnostics, only = [''] } = params.context;
  if (!only.some((kind) => CodeActionKind.QuickFix.startsWith(kind))) return undefined;
  const errors = diagnostics.filter(
    ({ severity }) => (severity ?? DiagnosticSeverity.Error) === DiagnosticSeverity.Error,
  );
  const actions = yield* each(errors, function* (diagnostic) {
    const [error] = yield* positions.toLocations([
      { uri: params.textDocument.uri, range: diagnostic.range },
    ]);
    return yield* each(
      error ? yield* fixesAt(projects.compiler, error) : [],
      function* ({ title, edit, isPreferred }): Task<CodeAction> {
        const edits = (yield* positions.toPlaces([edit])).map(({ range }) => ({
          range,
          newText: edit.text,
        }));
        return {
          title,
          kind: CodeActionKind.QuickFix,
          diagnostics: [diagnostic],
          isPreferred,
          edit: { changes: { [params.textDocument.uri]: edits } },
        };
      },
    );
  });
  return actions.flat().length ? [...actions.flat(), ...((own ?? []) as CodeAction[])] : undefined;
}
