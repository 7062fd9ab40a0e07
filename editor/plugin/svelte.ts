import type ts from 'typescript';
import type { Location } from '../core/compiler/locations.js';
import type { Mapping } from './mapping.js';

interface Snapshot {
  getOriginalText(): string;
  getOriginalTextSpan(span: ts.TextSpan): ts.TextSpan | null;
  getGeneratedTextSpan(span: ts.TextSpan): ts.TextSpan | null;
}

export function svelteMapping(
  { projectService }: ts.server.Project,
  tree: ts.SourceFile,
): Mapping | undefined {
  const snapshot = snapshotOf(projectService, tree.fileName);
  // A file that an editor has opened in tsserver is given to the compiler as it is.
  if (!snapshot || snapshot.getOriginalText() === tree.text) return undefined;
  const movedTo = ({ file }: Location, span: ts.TextSpan | null): Location[] =>
    span ? [{ file, start: span.start, end: span.start + span.length }] : [];
  const spanOf = ({ start, end }: Location): ts.TextSpan => ({ start, length: end - start });
  const mapping: Mapping = {
    mapsRequests: false,
    toUser: (location) =>
      movedTo(location, snapshot.getOriginalTextSpan(spanOf(location))).find(
        ({ start, end }) =>
          snapshot.getOriginalText().slice(start, end) ===
          tree.text.slice(location.start, location.end),
      ),
    toProgram: (location) => movedTo(location, snapshot.getGeneratedTextSpan(spanOf(location))),
  };
  return { ...mapping, forCompletions: { ...mapping, mapsRequests: true } };
}

/** Svelte's plugin has no public way to its maps. */
function snapshotOf(service: ts.server.ProjectService, file: string): Snapshot | undefined {
  const symbol = Object.getOwnPropertySymbols(service).find(
    ({ description }) => description === 'sveltePluginPatchSymbol',
  );
  const snapshots = symbol && (Reflect.get(service, symbol) as Map<string, Snapshot>);
  return snapshots?.get(service.toCanonicalFileName(file));
}

/** Svelte's plugin may be switched on at any time, so its answer shows whether it is below ours. */
export function isSvelteBelow(service: ts.LanguageService, tree: ts.SourceFile): boolean {
  const own = tree.getLineAndCharacterOfPosition(tree.end);
  const given = service.toLineColumnOffset?.(tree.fileName, tree.end) ?? own;
  return given.line !== own.line || given.character !== own.character;
}
