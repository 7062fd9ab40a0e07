import type { IsAny } from 'type-fest';
import type { IsFound, ApparentAlong } from '../infer/walk.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { NarrowAlong, PathNames } from './narrow-along.js';
import type { Declared, NarrowingRecord, MarkOf, NarrowedFrom, TupleMark } from './narrow-mark.js';

/**
 * What `has` narrows to: `Schema`, given that the last key of `Path` exists.
 *
 * @example
 * ```ts
 * type Nick = Having<{ nick?: string }, 'nick'>['nick']; // is string
 * ```
 */
export type Having<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Schema] extends [OnceKnown] ? HavingCases<Schema, Path, Syntax>[Genericity<Schema>] : never;

interface HavingCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: MemberHaving<Schema, Path, Syntax>;
  generic: Schema & Narrow<Schema, Path, Syntax, never> & NarrowedFrom<Schema>;
}

type MemberHaving<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Schema extends unknown ?
    IsAny<Schema> extends true ?
      // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- it does not narrow `any`
      Extract<Object, Schema>
    : Schema & NarrowAndMark<Schema, Path, Syntax, never> & TupleMark<Schema>
  : never;

/**
 * What `assertPaths` narrows to: `Schema`, given that each of `Paths` has a value.
 *
 * @example
 * ```ts
 * type Port = HavingValues<{ db?: { port?: number } }, ['db.port']>['db']['port']; // is number
 * ```
 */
export type HavingValues<Schema, Paths, Syntax extends SyntaxOptions = Dotted> =
  [Schema] extends [OnceKnown] ? NarrowByPaths<Schema, Paths, Syntax> : never;

type NarrowByPaths<Schema, Paths, Syntax extends SyntaxOptions> =
  Paths extends readonly [infer Path extends AnyPath, ...infer Rest] ?
    NarrowByPaths<NarrowByPath<Schema, Path, Syntax>, Rest, Syntax>
  : Schema;

// It adds no mark of its own, so writes keep to what was asserted. An earlier mark must learn of it.
type NarrowByPath<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = {
  concrete: [MarkOf<Schema>] extends [never] ? Narrow<Schema, Path, Syntax, undefined>
  : NarrowAndMark<Schema, Path, Syntax, undefined>;
  generic: Narrow<Schema, Path, Syntax, undefined>;
}[Genericity<Schema>];

type NarrowAndMark<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, RuledOut> =
  Path extends unknown ?
    Narrow<Schema, Path, Syntax, RuledOut> &
      NarrowedFrom<Declared<Schema>, Schema, NarrowingRecord<PathNames<Path, Syntax>, RuledOut>>
  : never;

/** `Schema`, given that the path exists and holds no `RuledOut`. */
type Narrow<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, RuledOut> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      Schema
    : {
        concrete: NarrowAlong<Schema, PathNames<Path, Syntax>, RuledOut>;
        generic: NarrowAlong<
          ApparentAlong<Schema, Path, Syntax>,
          PathNames<Path, Syntax>,
          RuledOut
        >;
      }[Genericity<IsFound<Schema, Path, Syntax>>]
  : never;
