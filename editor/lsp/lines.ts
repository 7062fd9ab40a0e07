import type { Position } from 'vscode-languageserver-types';

export interface Lines {
  readonly text: string;
  readonly starts: readonly number[];
}

export function linesOf(text: string): Lines {
  const ends = Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length);
  return { text, starts: [0, ...ends] };
}

export function toOffset(
  { text, starts }: Lines,
  { line, character }: Position,
  countsBytes: boolean,
): number {
  const start = starts[line] ?? text.length;
  const before = text.slice(start, start + character);
  return (
    start + (countsBytes ? Buffer.from(before).subarray(0, character).toString() : before).length
  );
}

export function toPosition(
  { text, starts }: Lines,
  offset: number,
  countsBytes: boolean,
): Position {
  let [line, last] = [0, starts.length - 1];
  while (line < last) {
    const middle = Math.ceil((line + last) / 2);
    if ((starts[middle] ?? 0) <= offset) line = middle;
    else last = middle - 1;
  }
  const before = text.slice(starts[line], offset);
  return { line, character: countsBytes ? Buffer.byteLength(before) : before.length };
}
