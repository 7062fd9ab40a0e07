import type ts from 'typescript';
import type { SourceFile } from 'typescript-7/ast';
import type { Location as Place, Position } from 'vscode-languageserver-types';
import { cached } from '../core/cached.js';
import { withoutCounterpart, type Location } from '../core/locations.js';
import { unmapped } from '../core/refused.js';
import { each, first, type Task } from '../core/task.js';
import { driveSpellings } from './drives.js';
import { linesOf, toOffset, toPosition, type Lines } from './lines.js';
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
  readonly lines: Lines;
  /** For a file that a content mapper has turned into TypeScript. */
  readonly spanMap?: SourceFile['spanMap'];
}

const sourceOf = cached((tree: ts.SourceFile): Source => {
  const { fileName, originalText, spanMap } = tree as unknown as SourceFile;
  return { file: fileName, lines: linesOf(spanMap ? originalText : tree.text), spanMap };
});

/** With `countsBytes`, the editor and the compiler have agreed on UTF-8. */
export function createPositions(
  { compiler, all, fileOf, uriOf, ast }: Projects,
  countsBytes: boolean,
): Positions {
  function* sourceNamed(file: string): Task<Source> {
    const tree = yield* first(driveSpellings(file), (name) =>
      first([compiler, ...all], (project) => project.fileNamed(name)),
    );
    return tree ? sourceOf(tree) : { file, lines: linesOf('') };
  }

  function inProgram({ file, lines, spanMap }: Source, range: Place['range']): Location {
    const pos = toOffset(lines, range.start, countsBytes);
    const end = toOffset(lines, range.end, countsBytes);
    if (!spanMap) return { file, start: pos, end };
    const [mapped] = spanMap.originalToVirtualSpans({ pos, end }, ast.SpanMapFeature.All);
    if (!mapped) return withoutCounterpart(file, pos);
    return { file, start: mapped.range.pos, end: mapped.range.end };
  }

  function inUsersText({ lines, spanMap }: Source, location: Location): Place['range'] {
    const range = { pos: location.start, end: location.end };
    const mapped = spanMap?.virtualToOriginalSpan(range);
    if (mapped && !ast.SpanMap.isExact(mapped.fidelity)) {
      throw unmapped(location.file, 'Move that path into a TypeScript file.');
    }
    const { pos, end } = mapped?.range ?? range;
    return { start: toPosition(lines, pos, countsBytes), end: toPosition(lines, end, countsBytes) };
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
