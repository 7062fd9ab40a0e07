// Real language servers behind one interface, as an editor drives them.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

export interface Span {
  /** Relative to the project. */
  file: string;
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Completion {
  readonly name: string;
  readonly edit: Edit;
  readonly isOptional: boolean;
  readonly isDeprecated: boolean;
  readonly commitCharacters: readonly string[];
  /** Its signature and its documentation. */
  details(): Promise<string>;
}

export interface Problem extends Span {
  readonly code: unknown;
  readonly message: string;
  readonly related: string[];
}

export interface Server {
  /** Opens a file with this text, or replaces its text. Nothing is saved. */
  write(file: string, text: string): Promise<void>;
  definition(file: string, offset: number): Promise<Span[]>;
  hover(file: string, offset: number): Promise<string>;
  references(file: string, offset: number): Promise<Span[]>;
  /** A text is the reason for a refusal. */
  rename(file: string, offset: number, name: string): Promise<Edit[] | string>;
  typeDefinition(file: string, offset: number): Promise<Span[]>;
  highlights(file: string, offset: number): Promise<Span[]>;
  /** In the order in which they are to be shown. */
  complete(file: string, offset: number): Promise<Completion[]>;
  /** The signature, and its parameters. */
  signature(file: string, offset: number): Promise<string[]>;
  problems(file: string): Promise<Problem[]>;
  errors(file: string): Promise<string[]>;
  /** The quick fixes for every error in a file. */
  fixes(file: string): Promise<{ title: string; edits: Edit[]; isPreferred: boolean }[]>;
  log(): string;
  close(): Promise<void>;
}

/** Counted from 0. */
interface Position {
  line: number;
  character: number;
}

interface Texts {
  readonly unsaved: Map<string, string>;
  positionOf(file: string, offset: number): Position;
  spanOf(path: string, start: Position, end: Position): Span;
}

export function createTexts(project: string): Texts {
  const unsaved = new Map<string, string>();
  const textOf = (file: string): string =>
    unsaved.get(file) ?? readFileSync(join(project, file), 'utf8');
  const lineStarts = new Map<string, number[]>();
  function startsIn(text: string): number[] {
    const starts = lineStarts.get(text) ?? [
      0,
      ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1),
    ];
    lineStarts.set(text, starts);
    return starts;
  }
  return {
    unsaved,
    positionOf(file, offset) {
      const lines = textOf(file).slice(0, offset).split('\n');
      const last = lines.at(-1) ?? '';
      return {
        line: lines.length - 1,
        character: last.length,
      };
    },
    spanOf(path, ...positions) {
      const file = relative(project, path);
      const starts = startsIn(textOf(file));
      const [start = 0, end = 0] = positions.map(
        ({ line, character }) => (starts[line] ?? 0) + character,
      );
      return { file, start, end };
    },
  };
}

export function startProgram(
  project: string,
  [program = '', ...words]: string[],
): { child: ChildProcessWithoutNullStreams; errors: () => string; close: () => Promise<void> } {
  const child = spawn(program, words, { cwd: project });
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  return {
    child,
    errors: () => errors,
    async close() {
      child.stdin.end();
      await closed;
    },
  };
}

export function applyEdits(files: Record<string, string>, edits: Edit[]): Record<string, string> {
  const edited = { ...files };
  for (const { file, start, end, text } of [...edits].sort(
    (one, other) => other.start - one.start,
  )) {
    const before = edited[file] ?? '';
    edited[file] = before.slice(0, start) + text + before.slice(end);
  }
  return edited;
}

export function bySortText<Row extends { sortText?: string }>(rows: readonly Row[] = []): Row[] {
  return [...rows].sort((one, other) => (one.sortText ?? '').localeCompare(other.sortText ?? ''));
}
