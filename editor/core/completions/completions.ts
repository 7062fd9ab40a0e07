import type ts from 'typescript';
import { ANY_DEPTH, ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Compiler } from '../compiler/compiler.js';
import { DeepRows } from './deep-rows.js';
import { demandsOf } from '../rules/demands.js';
import { describe, type Description } from '../lookups/describe.js';
import { LevelReader } from '../rules/levels.js';
import { reach } from '../rules/reach.js';
import { alternativeRows, isWritten, levelRows, type AtKey, type Row } from './rows.js';
import { each, type Task } from '../compiler/task.js';
import { typingAt } from './typing.js';
import type { Range } from '../keys/written-text.js';

interface Completions {
  readonly range: Range;
  readonly rows: readonly Row[];
  /** What accepts a row and opens the next level. */
  readonly commitCharacters: string[];
  /** Whether further letters may bring further rows. */
  readonly isIncomplete: boolean;
}

/** The cursor, and things that stay the same objects for as long as no other file changes. */
export interface CompletionRequest {
  readonly compiler: Compiler;
  readonly file: string;
  readonly position: number;
  readonly surroundings: () => readonly unknown[];
}

interface Completing extends CompletionRequest, AtKey {
  readonly tree: ts.SourceFile;
}

/** Completes keys for one project. */
export class Completer {
  private readonly deepRows = new DeepRows();

  /** `undefined` if the cursor is in no path. */
  *complete(request: CompletionRequest): Task<Completions | undefined> {
    const completing = yield* start(request);
    if (completing === 'between keys') {
      const range = { start: request.position, end: request.position };
      return { range, rows: [], commitCharacters: [], isIncomplete: false };
    }
    const found = completing && (yield* this.completeKey(completing));
    // Where we know no key for an object, the compiler offers the variables for a shorthand.
    return completing?.typing.string || found?.rows.length ? found : undefined;
  }

  /** What the row of that name tells when it is selected. */
  *describe(request: CompletionRequest, name: string): Task<Description | undefined> {
    const completing = yield* start(request);
    if (typeof completing !== 'object') return undefined;
    const { compiler, key, reader, typing } = completing;
    const { keys = [] } =
      (yield* this.completeKey(completing)).rows.find((row) => row.name === name) ?? {};
    const last = keys.at(-1);
    // `**` stands for every type below, which no one would read.
    if (!last || (last.key as symbol) === ANY_DEPTH) return undefined;
    if (last.kind === 'length') {
      return { signature: '(property) length: number', comments: [], messages: [], tags: [] };
    }
    const ends = yield* each(key.before, (before) =>
      reach(reader, typing.place, [...before, ...keys.map((each) => each.key)]),
    );
    return yield* describe(compiler, {
      name: typeof last.key === 'symbol' ? name : String(last.key),
      values: ends.flatMap(({ values }) => values),
      properties: [...new Set(ends.flatMap(({ properties }) => properties))],
    });
  }

  private *completeKey(completing: Completing): Task<Completions> {
    const { key, reader, typing, position, tree } = completing;
    const letters = tree.text.slice(key.range.start, position);
    const ways = yield* each(key.before, function* (before) {
      const reached = yield* reach(reader, typing.place, before);
      const level = yield* reached.level();
      return { reached, level, rows: level ? yield* levelRows(completing, level, letters) : [] };
    });
    // A template with a union in it compiles only if each of its paths does.
    const [way, ...others] = ways;
    const own = (way?.rows ?? []).filter(({ name }) =>
      others.every(({ rows }) => rows.some((row) => row.name === name)),
    );

    const isOpenEnded =
      key.isLast &&
      (key.form === 'bare' || (key.form === 'whole' && typing.place.role !== 'layer'));
    const searched =
      isOpenEnded && way?.reached.isCertain && !others.length ? way.level : undefined;
    const deep =
      way && searched && letters ?
        yield* this.deepRows.find(completing, way.reached, searched, letters)
      : [];

    // Where any key is taken, a separator must not swap the typed one for a row that looks like it.
    const isClosed = !!way?.level && !way.level.keys?.has(ANY_KEY) && !way.level.keys?.has(0);
    // Nor may it end a key that has an escaped separator in it.
    const hasEscapes = own.some(({ name }) => name.includes('\\'));
    const { separator } = typing.syntax;
    const commits =
      isClosed &&
      !hasEscapes &&
      key.isLast &&
      key.form === 'bare' &&
      typing.string &&
      separator.length === 1;
    return {
      range: key.range,
      rows: [...own, ...(yield* alternativeRows(completing)), ...deep].filter(
        (row) => !isWritten(completing, row),
      ),
      commitCharacters: commits ? [separator] : [],
      isIncomplete: !!searched,
    };
  }
}

function* start(request: CompletionRequest): Task<Completing | 'between keys' | undefined> {
  const { compiler, file, position } = request;
  const tree = yield* compiler.fileNamed(file);
  const typing = tree && (yield* typingAt(compiler, tree, position));
  if (!tree || !typing) return undefined;
  if (!typing.key) return 'between keys';
  const reader = new LevelReader(compiler, yield* demandsOf(compiler, typing.place));
  return { ...request, tree, typing, key: typing.key, reader };
}
