import type ts from 'typescript';
import type { SourceFile } from 'typescript-7/ast';
import type { Location as Place, Position } from 'vscode-languageserver-protocol';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { cached } from '../core/compiler/cached.js';
import { withoutCounterpart, type Location } from '../core/compiler/locations.js';
import { unmapped } from '../core/lookups/refused.js';
import { each, first, type Task } from '../core/compiler/task.js';
import { driveSpellings } from './drives.js';
import type { Projects } from './workspace.js';

/** A location that came from the compiler keeps its place, and goes out as it came. */
type Placed = Location & { readonly place?: Place };

/** Between the protocol's places in the user's text, and the core's offsets in the compiler's. */
export interface Positions {
  offsetOf(file: string, position: Position): Task<number>;
  toLocations(places: readonly Place[]): Task<Placed[]>;
  toPlace(location: Placed): Task<Place>;
  toPlaces(locations: readonly Placed[]): Task<Place[]>;
}

interface Source {
  /** As the compiler spells it. */
  readonly file: string;
  readonly document: TextDocument;
  /** For a file that a content mapper has turned into TypeScript. */
  readonly spanMap?: SourceFile['spanMap'];
}

const sourceOf = cached((tree: ts.SourceFile): Source => {
  const { fileName, originalText, spanMap } = tree as unknown as SourceFile;
  return { file: fileName, document: documentOf(spanMap ? originalText : tree.text), spanMap };
});

function documentOf(text: string): TextDocument {
  return TextDocument.create('', '', 0, text);
}

export function createPositions({ compiler, all, fileOf, uriOf, ast }: Projects): Positions {
  function* sourceNamed(file: string): Task<Source> {
    const tree = yield* first(driveSpellings(file), (name) =>
      first([compiler, ...all], (project) => project.fileNamed(name)),
    );
    return tree ? sourceOf(tree) : { file, document: documentOf('') };
  }

  function inProgram({ file, document, spanMap }: Source, range: Place['range']): Location {
    const pos = document.offsetAt(range.start);
    const end = document.offsetAt(range.end);
    if (!spanMap) return { file, start: pos, end };
    const [mapped] = spanMap.originalToVirtualSpans({ pos, end }, ast.SpanMapFeature.All);
    if (!mapped) return withoutCounterpart(file, pos);
    return { file, start: mapped.range.pos, end: mapped.range.end };
  }

  function inUsersText({ document, spanMap }: Source, location: Location): Place['range'] {
    const range = { pos: location.start, end: location.end };
    const mapped = spanMap?.virtualToOriginalSpan(range);
    if (mapped && !ast.SpanMap.isExact(mapped.fidelity)) {
      throw unmapped(location.file, 'Move that path into a TypeScript file.');
    }
    const { pos, end } = mapped?.range ?? range;
    return { start: document.positionAt(pos), end: document.positionAt(end) };
  }

  function* toPlace(location: Placed): Task<Place> {
    const range = location.place?.range ?? inUsersText(yield* sourceNamed(location.file), location);
    return { uri: uriOf(location.file), range };
  }

  return {
    *offsetOf(file, position) {
      return inProgram(yield* sourceNamed(file), { start: position, end: position }).start;
    },
    toLocations: (places) =>
      each(places, function* ({ uri, range }) {
        return { ...inProgram(yield* sourceNamed(fileOf(uri)), range), place: { uri, range } };
      }),
    toPlace,
    toPlaces: (locations) => each(locations, toPlace),
  };
}
