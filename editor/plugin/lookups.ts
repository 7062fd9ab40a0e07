import type ts from 'typescript';
import type { Compiler } from '../core/compiler.js';
import { declarationsOf } from '../core/declarations.js';
import { describe } from '../core/describe.js';
import { keyAt, locationOf, type Location } from '../core/find.js';
import { fixesAt } from '../core/fixes.js';
import { findReferences } from '../core/references.js';
import { subjectAt } from '../core/related.js';
import { wait, type Task } from '../core/task.js';
import { PROPERTY, toLocation, toSpan } from './spans.js';

/** tsserver groups references by their definition. */
interface Reference extends Location {
  readonly definition: ts.ReferencedSymbolDefinitionInfo;
  readonly entry: ts.ReferencedSymbolEntry;
}

export function* definition(
  compiler: Compiler,
  file: string,
  position: number,
): Task<ts.DefinitionInfoAndBoundSpan | undefined> {
  const key = yield* keyAt(compiler, file, position);
  if (!key) return undefined;
  const definitions = (yield* declarationsOf(compiler, key)).map((declaration) => ({
    ...toSpan(declaration),
    kind: PROPERTY,
    name: key.name,
    containerKind: '' as ts.ScriptElementKind,
    containerName: '',
  }));
  return { definitions, textSpan: toSpan(locationOf(key)).textSpan };
}

export function* quickInfo(
  compiler: Compiler,
  file: string,
  position: number,
): Task<ts.QuickInfo | undefined> {
  const key = yield* keyAt(compiler, file, position);
  if (!key) return undefined;
  const { signature, documentation, tags } = yield* describe(compiler, key);
  const parts = (text: string): ts.SymbolDisplayPart[] => (text ? [{ kind: 'text', text }] : []);
  return {
    kind: PROPERTY,
    kindModifiers: '',
    textSpan: toSpan(locationOf(key)).textSpan,
    displayParts: parts(signature),
    documentation: parts(documentation),
    tags: tags.map(({ name, text }) => ({ name, text: parts(text) })),
  };
}

export function* references(
  compiler: Compiler,
  service: ts.LanguageService,
  file: string,
  position: number,
): Task<ts.ReferencedSymbol[] | undefined> {
  const subject = yield* subjectAt(compiler, file, position);
  if (!subject) return undefined;

  const search = (at: string, start: number): Reference[] =>
    (service.findReferences(at, start) ?? []).flatMap(({ definition, references: entries }) =>
      entries.map((entry) => ({ ...toLocation(entry), definition, entry })),
    );
  const { direct, inPaths } = yield* findReferences(subject, [compiler], {
    atCursor: () => wait(search(file, position)),
    at: (location) => wait(search(location.file, location.start)),
  });

  const definitions = [...new Set(direct.map((found) => found.definition))];
  const added = inPaths.map((location) => ({ ...toSpan(location), isWriteAccess: false }));
  return definitions.map((definition, index) => ({
    definition,
    references: [
      ...direct.filter((found) => found.definition === definition).map(({ entry }) => entry),
      ...(index ? [] : added),
    ],
  }));
}

export function* codeFixes(compiler: Compiler, error: Location): Task<ts.CodeFixAction[]> {
  return (yield* fixesAt(compiler, error)).map(({ title, edit }) => ({
    // The name for which editors mark a fix as the preferred one.
    fixName: 'spelling',
    description: title,
    changes: [
      { fileName: edit.file, textChanges: [{ span: toSpan(edit).textSpan, newText: edit.text }] },
    ],
  }));
}
