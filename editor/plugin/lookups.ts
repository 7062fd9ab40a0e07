import type ts from 'typescript';
import { declarationsOf } from '../core/lookups/declarations.js';
import { describe } from '../core/lookups/describe.js';
import { keyAt, locationOf } from '../core/keys/find.js';
import { fixesAt } from '../core/messages/fixes.js';
import { highlightsOf } from '../core/lookups/highlights.js';
import type { Key } from '../core/keys/keys.js';
import type { Location } from '../core/compiler/locations.js';
import { findReferences } from '../core/lookups/references.js';
import { subjectAt } from '../core/lookups/subject.js';
import { wait, type Task } from '../core/compiler/task.js';
import { typeDefinitionsOf } from '../core/lookups/type-definitions.js';
import { partsOf } from './parts.js';
import type { Request } from './request.js';
import { distinctSpans, PROPERTY, type Spans } from './spans.js';

/** tsserver groups references by their definition. */
interface Reference extends Location {
  readonly definition: ts.ReferencedSymbolDefinitionInfo;
  readonly entry: ts.ReferencedSymbolEntry;
}

export function* definition({
  compiler,
  spans,
  cursor,
}: Request): Task<ts.DefinitionInfoAndBoundSpan | undefined> {
  const key = yield* keyAt(compiler, cursor.file, cursor.start);
  if (!key) return undefined;
  const definitions = (yield* declarationsOf(compiler, key)).map((at) =>
    toDefinition(spans, at, key),
  );
  return { definitions, textSpan: spans.toSpan(locationOf(key)).textSpan };
}

export function* typeDefinition({
  compiler,
  spans,
  cursor,
}: Request): Task<ts.DefinitionInfo[] | undefined> {
  const key = yield* keyAt(compiler, cursor.file, cursor.start);
  if (!key) return undefined;
  return (yield* typeDefinitionsOf(compiler, key.values)).map((at) => toDefinition(spans, at, key));
}

function toDefinition(spans: Spans, location: Location, { name }: Key): ts.DefinitionInfo {
  const containerKind = '' as ts.ScriptElementKind;
  return { ...spans.toSpan(location), kind: PROPERTY, name, containerKind, containerName: '' };
}

export function* highlights({
  compiler,
  spans,
  cursor,
}: Request): Task<ts.DocumentHighlights[] | undefined> {
  const key = yield* keyAt(compiler, cursor.file, cursor.start);
  if (!key) return undefined;
  const found = spans.withoutCopies(yield* highlightsOf(compiler, key), (location) => location);
  const highlightSpans = distinctSpans(found.map(spans.toSpan)).map(({ textSpan }) => ({
    textSpan,
    kind: 'reference' as ts.HighlightSpanKind,
  }));
  return [{ fileName: cursor.file, highlightSpans }];
}

export function* quickInfo({ compiler, spans, cursor }: Request): Task<ts.QuickInfo | undefined> {
  const key = yield* keyAt(compiler, cursor.file, cursor.start);
  if (!key) return undefined;
  return {
    kind: PROPERTY,
    kindModifiers: '',
    textSpan: spans.toSpan(locationOf(key)).textSpan,
    ...partsOf(yield* describe(compiler, key)),
  };
}

export function* references({
  compiler,
  service,
  spans,
  position,
  cursor,
}: Request): Task<ts.ReferencedSymbol[] | undefined> {
  const subject = yield* subjectAt(compiler, cursor.file, cursor.start);
  if (!subject) return undefined;

  const search = (at: string, start: number): Reference[] =>
    (service.findReferences(at, start) ?? []).flatMap(({ definition, references: entries }) =>
      entries.flatMap((entry) =>
        spans.toLocations(entry).map((at) => ({ ...at, definition, entry })),
      ),
    );
  const { direct, inPaths } = yield* findReferences(subject, [compiler], {
    atCursor: () => wait(search(cursor.file, position)),
    at: (location) => wait(search(location.file, spans.toRequest(location))),
  });

  const definitions = [...new Set(direct.map((found) => found.definition))];
  const added = spans
    .withoutCopies(inPaths, (location) => location)
    .map((location) => ({ ...spans.toSpan(location), isWriteAccess: false }));
  return definitions.map((definition, index) => ({
    definition,
    references: distinctSpans([
      ...direct.filter((found) => found.definition === definition).map(({ entry }) => entry),
      ...(index ? [] : added),
    ]),
  }));
}

export function* codeFixes({ compiler, spans, cursor }: Request): Task<ts.CodeFixAction[]> {
  return (yield* fixesAt(compiler, cursor)).map(({ title, edit, isPreferred }) => ({
    // Editors know a preferred fix by this name.
    fixName: isPreferred ? 'spelling' : 'changePathKey',
    description: title,
    changes: [
      {
        fileName: edit.file,
        textChanges: [{ span: spans.toSpan(edit).textSpan, newText: edit.text }],
      },
    ],
  }));
}
