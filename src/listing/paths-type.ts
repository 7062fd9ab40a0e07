import type { Dotted, SyntaxOptions } from '../path/path.js';
import type { Kind } from '../types/kind.js';
import type { Genericity } from '../types/switch.js';
import type { ApparentThroughout } from './apparent-throughout.js';
import type { Branches, Spellings } from './container-branches.js';
import type { Field, Fields } from './path-values.js';
import type { Entries, Entry } from './spelt-entries.js';
import type { Frame, LeafOf, PathsOptions, Survey } from './survey-levels.js';

/**
 * Every dotted path of a type. It is complete for finite types and stops where a type recurs.
 * No function needs it: they check the one path that was written, which costs far less.
 *
 * @example
 * ```ts
 * type Team = { name: string; players: { age: number }[] };
 * type All = Paths<Team>; // is 'name' | 'players' | `players.${number}` | `players.${number}.age`
 * type Leaves = Paths<Team, { leavesOnly: true }>; // is 'name' | `players.${number}.age`
 * type Top = Paths<Team, { depth: 1 }>; // is 'name' | 'players'
 * ```
 */
export type Paths<Schema, Options extends PathsOptions = PathsOptions> =
  // Without `string &`, the compiler would match this conditional type with `ValidPath` branch by branch.
  string & ListedPaths<Schema, Options>;

// Always true. An error in generic code may print this name, and should print no more. The `0`
// keeps the compiler from comparing this condition with that of `WritablePath`, at great cost.
type ListedPaths<Schema, Options extends PathsOptions> =
  [AllPaths<Schema, Options>, 0] extends [unknown, 0] ?
    Bounded<AllPaths<Schema, Options>, Least<Schema, Options>>
  : never;

interface Least<in out Schema, in out Options extends PathsOptions> {
  paths: AllPaths<ApparentThroughout<Schema, Options>, Options>;
}

type AllPaths<Schema, Options extends PathsOptions> = PathsIn<
  Survey<Schema, Options>,
  Options,
  Dotted
>;

/**
 * A list that depends on a type parameter lies between two bounds. Indexed with both, a table
 * accepts what fits the two and gives what is in either.
 */
type Bounded<Exact, Lower extends { paths: unknown }> = Bounds<Exact, Lower>[{
  concrete: 'exact';
  generic: 'lower' | 'upper';
}[Genericity<Exact>]];

interface Bounds<in out Exact, in out Lower extends { paths: unknown }> {
  exact: Exact;
  lower: Lower['paths'];
  upper: string;
}

/**
 * The members of `Paths` for which `get` gives a `Value`. Paths that may be absent are included
 * only if `Value` includes `undefined`.
 *
 * @example
 * ```ts
 * type Team = { name: string; coach?: { name: string }; size: number };
 * type Sure = PathsTo<Team, string>; // is 'name'
 * type Maybe = PathsTo<Team, string | undefined>; // is 'name' | 'coach.name'
 * ```
 */
export type PathsTo<Schema, Value, Options extends PathsOptions = PathsOptions> = string &
  ListedPathsTo<Schema, Value, Options>;

type ListedPathsTo<Schema, Value, Options extends PathsOptions> =
  [AllPathsTo<Schema, Value, Options>, 0] extends [unknown, 0] ?
    Bounded<AllPathsTo<Schema, Value, Options>, LeastTo<Schema, Value, Options>>
  : never;

interface LeastTo<in out Schema, in out Value, in out Options extends PathsOptions> {
  paths: AllPathsTo<ApparentThroughout<Schema, Options>, Value, Options>;
}

type AllPathsTo<Schema, Value, Options extends PathsOptions> = OfLeavesIfAsked<
  Leading<Fields<Schema, Survey<Schema, Options>, Dotted>, Value>,
  Schema,
  Options
>;

type OfLeavesIfAsked<Path, Schema, Options extends PathsOptions> =
  Options extends { leavesOnly: true } ? Extract<Path, Paths<Schema, Options>> : Path;

type Leading<Candidate, Value> =
  Candidate extends Field<string, never> ? never
  : Candidate extends Field<infer Path, Value> ? Path
  : never;

type PathsIn<Level extends Frame, Options, Syntax extends SyntaxOptions> =
  Level extends unknown ? `${Level['prefix']}${Listed<Level['node'], Options, Syntax>}` : never;

type Listed<Node, Options, Syntax extends SyntaxOptions> =
  Options extends { leavesOnly: true } ?
    [Branches<Node, LeafOf<Options>, Syntax>] extends [never] ?
      Spellings<Node, Syntax>
    : LeafSpellings<Entries<Node, Syntax>, LeafOf<Options>>
  : Spellings<Node, Syntax>;

type LeafSpellings<Child extends Entry, Leaf> =
  Child extends unknown ?
    // That a container may be missing does not make it a leaf.
    [Child['value']] extends [null | undefined] ? Child['spelt']
    : true extends IsLeaf<Exclude<Child['value'], null | undefined>, Leaf> ? Child['spelt']
    : never
  : never;

type IsLeaf<Value, Leaf> =
  Value extends Leaf | readonly [] ? true
  : Kind<Value> extends 'untyped' ? true
  : [keyof Value] extends [never] ? true
  : false;
