import type { Found, SeenAlong } from '../infer/walk.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Along, NamesOf } from './narrow-along.js';
import type { Declared, Filed, MarkOf, NarrowedFrom, TupleMark } from './narrow-mark.js';

/**
 * What `has` narrows to: `Schema`, given that the last key of `Path` exists.
 *
 * @example
 * ```ts
 * type Nick = Having<{ nick?: string }, 'nick'>['nick']; // is string
 * ```
 */
export type Having<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Schema] extends [OnceKnown] ? Narrowings<Schema, Path, Syntax>[Genericity<Schema>] : never;

interface Narrowings<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: EachHaving<Schema, Path, Syntax>;
  generic: Schema & Narrow<Schema, Path, Syntax, never> & NarrowedFrom<Schema>;
}

type EachHaving<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Schema extends unknown ?
    0 extends 1 & Schema ?
      // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- it does not narrow `any`
      Extract<Object, Schema>
    : Schema & Marked<Schema, Path, Syntax, never> & TupleMark<Schema>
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
  [Schema] extends [OnceKnown] ? WithValues<Schema, Paths, Syntax> : never;

type WithValues<Schema, Paths, Syntax extends SyntaxOptions> =
  Paths extends readonly [infer Path extends AnyPath, ...infer Rest] ?
    WithValues<WithValue<Schema, Path, Syntax>, Rest, Syntax>
  : Schema;

// It adds no mark of its own, so writes keep to what was asserted. An earlier mark must learn of it.
type WithValue<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = {
  concrete: [MarkOf<Schema>] extends [never] ? Narrow<Schema, Path, Syntax, undefined>
  : Marked<Schema, Path, Syntax, undefined>;
  generic: Narrow<Schema, Path, Syntax, undefined>;
}[Genericity<Schema>];

type Marked<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, RuledOut> =
  Path extends unknown ?
    Narrow<Schema, Path, Syntax, RuledOut> &
      NarrowedFrom<Declared<Schema>, Schema, Filed<NamesOf<Path, Syntax>, RuledOut>>
  : never;

type Narrow<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, RuledOut> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      Schema
    : {
        concrete: Along<Schema, NamesOf<Path, Syntax>, RuledOut>;
        generic: Along<SeenAlong<Schema, Path, Syntax>, NamesOf<Path, Syntax>, RuledOut>;
      }[Genericity<Found<Schema, Path, Syntax>>]
  : never;
