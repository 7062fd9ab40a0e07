import type ts from 'typescript';
import { ANY_KEY } from '../../src/wildcards/search/parse-pattern.js';
import type { Compiler } from './compiler.js';
import { buildIndex, search, type SearchIndex, type WayKey } from './deep-search.js';
import { demandsOf, writes } from './demands.js';
import { describe, type Description } from './describe.js';
import { LevelReader, type Level } from './levels.js';
import { reach, type Reached } from './reach.js';
import {
  alternativeRows,
  areDeprecated,
  isWritten,
  levelRows,
  type AtKey,
  type Row,
} from './rows.js';
import { spellRow } from './spell-row.js';
import { each, type Task } from './task.js';
import { typingAt } from './typing.js';
import type { Range } from './written-text.js';

export interface Completions {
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

interface KeptSearch {
  /** All that the types can depend on: the file without the typed key, and its surroundings. */
  readonly causes: readonly unknown[];
  readonly index: SearchIndex;
  readonly deprecations: Map<string, boolean>;
}

interface Completing extends CompletionRequest, AtKey {
  readonly tree: ts.SourceFile;
}

/** Completes keys for one project. Each letter is an edit that renews every type, so the last search is kept here. */
export class Completer {
  private kept: KeptSearch | undefined;

  /** `undefined` if the cursor is in no path. */
  *complete(request: CompletionRequest): Task<Completions | undefined> {
    const completing = yield* start(request);
    if (completing !== 'between keys') return completing && (yield* this.completeKey(completing));
    const range = { start: request.position, end: request.position };
    return { range, rows: [], commitCharacters: [], isIncomplete: false };
  }

  /** What the row of that name tells when it is selected. */
  *describe(request: CompletionRequest, name: string): Task<Description | undefined> {
    const completing = yield* start(request);
    if (typeof completing !== 'object') return undefined;
    const { compiler, key, reader, typing } = completing;
    const { keys = [] } =
      (yield* this.completeKey(completing)).rows.find((row) => row.name === name) ?? {};
    const last = keys.at(-1);
    if (!last) return undefined;
    if (last.kind === 'length') {
      return { signature: '(property) length: number', documentation: '', tags: [] };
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
        yield* this.deepRows(completing, way.reached, searched, letters)
      : [];

    // Where any key is taken, a separator must not swap the typed one for a row that looks like it.
    const isClosed = !!way?.level && !way.level.keys?.has(ANY_KEY) && !way.level.keys?.has(0);
    const { separator } = typing.syntax;
    const commits =
      isClosed && key.isLast && key.form === 'bare' && typing.string && separator.length === 1;
    return {
      range: key.range,
      rows: [...own, ...(yield* alternativeRows(completing)), ...deep].filter(
        (row) => !isWritten(completing, row),
      ),
      commitCharacters: commits ? [separator] : [],
      isIncomplete: !!searched,
    };
  }

  private *deepRows(
    completing: Completing,
    reached: Reached,
    level: Level,
    letters: string,
  ): Task<Row[]> {
    const { compiler, key, reader, typing, tree } = completing;
    const { role, depth } = reader.demands;
    const around = [tree.text.slice(0, key.range.start), tree.text.slice(key.range.end)];
    const causes = [completing.file, ...around, ...completing.surroundings()];
    let { kept } = this;
    if (
      kept?.causes.length !== causes.length ||
      kept.causes.some((cause, at) => cause !== causes[at])
    ) {
      // `Paths` lists nothing below a type that recurs. In a key list, an index would be a number.
      const passed = role === 'member' ? reached.passed : [];
      const index = yield* buildIndex(reader, level, passed, key.form === 'bare');
      this.kept = kept = { causes, index, deprecations: new Map() };
    }

    const [before = []] = key.before;
    const { index, deprecations } = kept;
    const rows = yield* each(search(index, letters, depth - before.length), function* (keys, at) {
      const spelt = spellRow(compiler, typing, key, keys, writes(reader.demands));
      const last = keys.at(-1) as WayKey;
      if (!spelt) return [];
      if (!deprecations.has(spelt.name)) {
        const { properties } = yield* reach(reader, typing.place, [
          ...before,
          ...keys.map((each) => each.key),
        ]);
        deprecations.set(spelt.name, yield* areDeprecated(compiler, properties));
      }
      const name = String(last.key);
      return {
        ...spelt,
        // Editors sort by how well a row matches. This ties them all, below the level's own.
        filterText: `.${name.slice(name.toLowerCase().indexOf(letters.toLowerCase()))}`,
        sortText: `2${String(at).padStart(2, '0')}`,
        isOptional: last.isOptional,
        isDeprecated: !!deprecations.get(spelt.name),
        keys,
      };
    });
    return rows.flat();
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
