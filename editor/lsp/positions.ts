import type { Location as Place, Position } from 'vscode-languageserver-types';
import type { Location } from '../core/find.js';
import { each, first, type Task } from '../core/task.js';
import type { Projects } from './workspace.js';

/** Between the protocol's lines and characters, and the core's offsets. */
export interface Positions {
  offsetOf(file: string, position: Position): Task<number>;
  toLocations(places: readonly Place[]): Task<Location[]>;
  toPlaces(locations: readonly Location[]): Task<Place[]>;
}

interface Lines {
  readonly text: string;
  readonly starts: readonly number[];
}

/** With `countsBytes`, the editor and the compiler have agreed on UTF-8. */
export function createPositions(
  { compiler, all, fileOf, uriOf }: Projects,
  countsBytes: boolean,
): Positions {
  const known = new Map<string, Lines>();

  function* linesOf(file: string): Task<Lines> {
    const cached = known.get(file);
    if (cached) return cached;
    const { text = '' } =
      (yield* first([compiler, ...all], (project) => project.fileNamed(file))) ?? {};
    const lines = {
      text,
      starts: [
        0,
        ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
      ],
    };
    known.set(file, lines);
    return lines;
  }

  function toOffset({ text, starts }: Lines, { line, character }: Position): number {
    const start = starts[line] ?? text.length;
    const before = text.slice(start, start + character);
    return (
      start + (countsBytes ? Buffer.from(before).subarray(0, character).toString() : before).length
    );
  }

  function toPosition({ text, starts }: Lines, offset: number): Position {
    const line = starts.findLastIndex((start) => start <= offset);
    const before = text.slice(starts[line], offset);
    return { line, character: countsBytes ? Buffer.byteLength(before) : before.length };
  }

  return {
    *offsetOf(file, position) {
      return toOffset(yield* linesOf(file), position);
    },
    toLocations: (places) =>
      each(places, function* ({ uri, range }) {
        const file = fileOf(uri);
        const lines = yield* linesOf(file);
        return { file, start: toOffset(lines, range.start), end: toOffset(lines, range.end) };
      }),
    toPlaces: (locations) =>
      each(locations, function* ({ file, start, end }) {
        const lines = yield* linesOf(file);
        return {
          uri: uriOf(file),
          range: { start: toPosition(lines, start), end: toPosition(lines, end) },
        };
      }),
  };
}
