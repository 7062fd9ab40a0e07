import type { Opaque } from '../core/data/leaves.js';
import type { Dotted } from '../core/path/path.js';
import type { List } from '../types/infer/array-step.js';
import type { AllKeys, HasPlainKeys, Padded } from '../types/listing/container-branches.js';
import type { Entries, Entry } from '../types/listing/entries.js';
import type { LevelIn, NodeOf, PrefixOf } from '../types/listing/frame.js';
import type { ListLevels } from '../types/listing/levels.js';
import type { ListingOptions } from '../types/listing/listing-options.js';
import type { EnteredParts, HeldUnder, OwnPartsIn } from '../types/listing/own-values.js';
import type { ValueBits } from '../types/listing/size-limit.js';
import type { Anything } from '../types/quirks/anything.js';
import type { Genericity } from '../types/quirks/genericity.js';
import type { OnceKnown } from '../types/quirks/once-known.js';
import type { RowNote } from './row-note.js';

/**
 * One change in the result of `diff`. Once you have compared its `path` or its `op`, the compiler
 * knows the types of `value` and `previous`. Inside a recursive type, they are `unknown`.
 *
 * @example
 * ```ts
 * function rise(change: Change<{ name: string; age: number }>): number {
 *   return change.path === 'age' ? change.value - change.previous : 0;
 * }
 * rise({ op: 'replace', path: 'age', value: 37, previous: 36 }); // => 1
 * ```
 */
export type Change<Schema> =
  [Schema] extends [OnceKnown] ? ChangeCases<Schema>[Genericity<Schema>] : never;

interface ChangeCases<in out Schema> {
  // Unlike `Paths`, this listing has one frame for each prefix, as two members of a union are compared there.
  concrete: ChangesIn<
    LevelIn<ListLevels<EnteredParts<OwnPartsIn<Schema, Opaque>>, Comparing>, number>
  >;
  generic: AnyChange;
}

type Comparing = ListingOptions<Opaque, never, Dotted, ValueBits, true>;

export type AnyChange = ChangeAt<'add' | 'replace' | 'remove', string, unknown, unknown>;

/**
 * A member of `Change`.
 *
 * @example
 * ```ts
 * type Renaming = Change<{ name: string }>; // is ChangeAt<'replace', 'name', string, string>
 * ```
 */
export interface ChangeAt<out Op, out Path, out Value, out Previous> {
  op: Op;
  /** Spelt as in `Paths`. */
  path: Path;
  /** `undefined` for a removal. */
  value: Value;
  /** `undefined` for an addition. */
  previous: Previous;
  /** For each index in the path, which row it meant. `applyChanges` finds the row by this. */
  rows?: RowNote[];
  /** For a whole array whose rows have ids, the key that holds them. */
  mergeBy?: string;
}

type ChangesIn<Level> =
  Level extends unknown ? ChangesBelow<PrefixOf<Level>, NodeOf<Level>> : never;

/** The changes at the keys of one container. Where the listing stops, anything may follow. */
type ChangesBelow<Prefix extends string, Node> =
  [Node] extends [never] ? EveryOp<`${Prefix}${string}`, unknown>
  : Anything extends Node ? EveryOp<`${Prefix}${string}`, unknown>
  : HasPlainKeys<Node, Dotted> extends true ?
    PlainChanges<Prefix, AllKeys<Node> & string, Padded<Node>>
  : EntryChanges<Prefix, Entries<Node, Dotted>, Node>;

type PlainChanges<
  Prefix extends string,
  Key extends string,
  Table extends Record<string, unknown>,
> =
  undefined extends Table[Key] ? OptionalChanges<Prefix, Key, Table>
  : RequiredChanges<Prefix, Key, Table>;

type RequiredChanges<
  Prefix extends string,
  Key extends string,
  Table extends Record<string, unknown>,
> = Key extends unknown ? ChangeAt<'replace', `${Prefix}${Key}`, Table[Key], Table[Key]> : never;

type OptionalChanges<
  Prefix extends string,
  Key extends string,
  Table extends Record<string, unknown>,
> = Key extends unknown ? ChangesOf<`${Prefix}${Key}`, Table[Key]> : never;

type EntryChanges<Prefix extends string, Each, Node> =
  Each extends Entry ?
    [Node] extends [List] ?
      ElementChange<
        `${Prefix}${Each['segment']}`,
        Exclude<HeldUnder<Node, Each['segment'], Comparing>, undefined>
      >
    : ChangesOf<`${Prefix}${Each['segment']}`, HeldUnder<Node, Each['segment'], Comparing>>
  : never;

/** An element is never added or removed by itself. */
type ElementChange<Path, Value> =
  [Value] extends [never] ? never : ChangeAt<'replace', Path, Value, Value>;

/** Only a key that may be absent can be added or removed. */
type ChangesOf<Path, Held> =
  undefined extends Held ? EveryOp<Path, Exclude<Held, undefined>>
  : ChangeAt<'replace', Path, Held, Held>;

type EveryOp<Path, Value> =
  [Value] extends [never] ? never
  : | ChangeAt<'add', Path, Value, undefined>
    | ChangeAt<'replace', Path, Value, Value>
    | ChangeAt<'remove', Path, undefined, Value>;
