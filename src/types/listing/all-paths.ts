import type { Kind } from '../infer/kind.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { Bounded } from '../quirks/bounded.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { ApparentThroughout } from './apparent-throughout.js';
import type { Branches, Containers, SegmentsIn } from './container-branches.js';
import type { LevelIn, NodeOf, PrefixOf } from './frame.js';
import type { PathsHolding } from './path-values.js';
import type {
  DepthOf,
  AllLeaves,
  PathsOptions,
  ListingOptions,
  SyntaxIn,
} from './listing-options.js';
import type { PathBits, ValueBits } from './size-limit.js';
import type { Entries, Entry } from './entries.js';
import type { ListLevels } from './levels.js';

/**
 * A union of every path of a type. It stops where a type contains itself, and accepts any string
 * deep inside a very large type. For a function's parameter, prefer `ValidPath`, which costs the
 * compiler far less.
 *
 * @example
 * ```ts
 * type Team = { name: string; players: { age: number }[] };
 * type All = Paths<Team>; // is 'name' | 'players' | `players.${number}` | `players.${number}.age`
 * type Leaves = Paths<Team, { leavesOnly: true }>; // is 'name' | `players.${number}.age`
 * type Top = Paths<Team, { depth: 1 }>; // is 'name' | 'players'
 * type Piped = Paths<{ cart: { title: string } }, { separator: '|' }>; // is 'cart' | 'cart|title'
 * ```
 */
export type Paths<Schema, Options extends PathsOptions = PathsOptions> = StringWhileGeneric<
  ListedPaths<Schema, Options>
>;

// Alone, a generic list would be matched with `ValidPath` branch by branch. A known one is left as
// it is, because `string &` fails on 100,000 members.
type StringWhileGeneric<List> = ([List] extends [OnceKnown] ? unknown : string) & List;

// An error in generic code may print this name, and should print no more. The `0`
// keeps the compiler from comparing this condition with that of `WritablePath`, at great cost.
type ListedPaths<Schema, Options extends PathsOptions> =
  [AllPaths<Schema, Options>, 0] extends [OnceKnown, 0] ?
    Bounded<AllPaths<Schema, Options>, CertainPaths<Schema, Options>, AnyListed>
  : never;

/** The mark says that a member of a generic list is no unchecked string. */
type AnyListed = string & { readonly '~listed'?: true };

/** The paths that every instance of a generic schema has. */
interface CertainPaths<in out Schema, in out Options extends PathsOptions> {
  paths: AllPaths<ApparentThroughout<Schema, Options>, Options>;
}

type AllPaths<Schema, Options extends PathsOptions> = PathsOfFrames<
  LevelIn<LevelsFor<Schema, Options, PathBits>, number>,
  Options
>;

type LevelsFor<Schema, Options, KeyBits> = ListLevels<
  Containers<Schema, AllLeaves<Options>>,
  ListingOptions<AllLeaves<Options>, DepthOf<Options>, SyntaxIn<Options>, KeyBits>
>;

/**
 * A union of the paths at which `get` returns a `Value`. A path that may be absent is included only
 * if `Value` includes `undefined`.
 *
 * @example
 * ```ts
 * type Team = { name: string; coach?: { name: string }; size: number };
 * type Sure = PathsTo<Team, string>; // is 'name'
 * type Maybe = PathsTo<Team, string | undefined>; // is 'name' | 'coach.name'
 * ```
 */
export type PathsTo<
  Schema,
  Value,
  Options extends PathsOptions = PathsOptions,
> = StringWhileGeneric<ListedPathsTo<Schema, Value, Options>>;

type ListedPathsTo<Schema, Value, Options extends PathsOptions> =
  [AllPathsTo<Schema, Value, Options>, 0] extends [OnceKnown, 0] ?
    Bounded<AllPathsTo<Schema, Value, Options>, CertainPathsTo<Schema, Value, Options>, AnyListed>
  : never;

interface CertainPathsTo<in out Schema, in out Value, in out Options extends PathsOptions> {
  paths: AllPathsTo<ApparentThroughout<Schema, Options>, Value, Options>;
}

type AllPathsTo<Schema, Value, Options extends PathsOptions> = OfLeavesIfAsked<
  PathsHolding<LevelsFor<Schema, Options, ValueBits>, Schema, Value, SyntaxIn<Options>>,
  Schema,
  Options
>;

type OfLeavesIfAsked<Path, Schema, Options extends PathsOptions> =
  Options extends { leavesOnly: true } ? Extract<Path, Paths<Schema, Options>> : Path;

type PathsOfFrames<Level, Options> =
  Options extends { leavesOnly: true } ? LeafPaths<Level, AllLeaves<Options>, SyntaxIn<Options>>
  : EveryPath<Level, SyntaxIn<Options>>;

type EveryPath<Level, Syntax extends SyntaxOptions> =
  Level extends unknown ? `${PrefixOf<Level>}${SegmentsIn<NodeOf<Level>, Syntax>}` : never;

type LeafPaths<Level, Leaf, Syntax extends SyntaxOptions> =
  Level extends unknown ? `${PrefixOf<Level>}${LeafKeys<NodeOf<Level>, Leaf, Syntax>}` : never;

type LeafKeys<Node, Leaf, Syntax extends SyntaxOptions> =
  [Branches<Node, Leaf, Syntax>] extends [never] ? SegmentsIn<Node, Syntax>
  : LeafSpellings<Entries<Node, Syntax>, Leaf>;

type LeafSpellings<Child extends Entry, Leaf> =
  Child extends unknown ?
    // That a container may be missing does not make it a leaf.
    [Child['value']] extends [null | undefined] ? Child['segment']
    : true extends IsLeaf<Exclude<Child['value'], null | undefined>, Leaf> ? Child['segment']
    : never
  : never;

type IsLeaf<Value, Leaf> =
  Value extends Leaf | readonly [] ? true
  : Kind<Value> extends 'untyped' ? true
  : [keyof Value] extends [never] ? true
  : false;
