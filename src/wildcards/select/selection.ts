import type { Leaf } from '../../core/data/leaves.js';
import type { Dynamic } from '../../types/check/dynamic.js';
import type { List } from '../../types/infer/array-step.js';
import type { NameOfKey } from '../../types/infer/keys.js';
import type { Kind } from '../../types/infer/kind.js';
import type { Apparent } from '../../types/quirks/apparent.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { IsFew } from '../../types/quirks/is-few.js';
import type { AnyPath, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { TokenName } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';

// The paths of `pick` and `omit` go down a type together, as a union of key lists. `[]` among them
// means that one has ended. The lists hold only literals, so that a user's declarations can spell them.

/** `'a.*.b' | 'c'` gives `['a', '*', 'b'] | ['c']`. */
export type ListsOf<Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ? ListOfTokens<Tokenize<Path, Syntax>> : never;

type ListOfTokens<Tokens> = { [Index in keyof Tokens]: ListItem<Tokens[Index]> };

/** A star that is an ordinary key is boxed. */
type ListItem<Here> =
  Here extends { quoted: true; key: '*' | '**' } ? [Here['key']] : TokenName<Here>;

export type NameOfItem<Here> = Here extends [infer Name] ? Name : Here;

export type HasWidePath<Path, Syntax extends SyntaxOptions> =
  true extends IsWide<Path, Syntax> ? true : false;

/** What is left of each list below the key `Name`. */
export type ListsBelow<Lists, Name> =
  IsFew<Lists> extends true ? EachListBelow<Lists, Name> : ManyListsBelow<Lists, Name>;

/** Many lists are grouped by their first key once, so that a key does not cost a look at them all. */
type ManyListsBelow<Lists, Name> =
  Name extends string ?
    HasPattern<Name> extends true ?
      EachListBelow<Lists, Name>
    : ListsByFirstKey<Lists>[`${Name}:`] | EachListBelow<UngroupedLists<Lists>, Name>
  : EachListBelow<Lists, Name>;

type ListsByFirstKey<Lists> = {
  [List in Lists as `${FirstKey<List>}:`]: List extends [unknown, ...infer After] ? After : never;
} & Record<string, never>;

type UngroupedLists<Lists> =
  Lists extends unknown ?
    [FirstKey<Lists>] extends [never] ?
      Lists
    : never
  : never;

/** `never` unless a list starts with one known name. */
type FirstKey<List> =
  List extends [infer Here extends string, ...unknown[]] ?
    Here extends '*' | '**' ? never
    : HasPattern<Here> extends true ? never
    : Here
  : never;

type EachListBelow<Lists, Name> =
  Lists extends [infer Here, ...infer After] ?
    Here extends '**' ? Lists | EachListBelow<After, Name>
    : Here extends '*' ?
      Name extends symbol ?
        never
      : After
    : Name & NameOfKey<NameOfItem<Here>> extends never ? never
    : After
  : never;

/** What is left of the lists that start with a wildcard, and so pass every key. */
export type ListsBelowEveryKey<Lists> =
  Lists extends ['*', ...infer After] ? After
  : Lists extends ['**', ...infer After] ? Lists | ListsBelowEveryKey<After>
  : never;

/** Whether one of the lists has ended, or has only `**` left. */
export type HasEnded<Lists> = [Extract<Lists, '**'[]>] extends [never] ? false : true;

/** The names that the lists start with, without wildcards. */
export type NamesAhead<Lists> =
  Lists extends [infer Here, ...unknown[]] ? NameOfItem<Exclude<Here, '*' | '**'>> : never;

/** Includes `true` if `Type` has several members. Among literals, it is a cheaper `HasSeveralMembers`. */
export type IsUnion<Type, All = Type> =
  Type extends unknown ?
    [All] extends [Type] ?
      false
    : true
  : never;

/** The result for paths that are not known. With `dynamic` it is still an object, and a record is still one. */
export type UncheckedResult<Schema, Path, Syntax extends SyntaxOptions> =
  true extends IsWide<Exclude<Path, Dynamic>, Syntax> ? unknown
  : OfSameKind<Apparent<Schema, Syntax>>;

type OfSameKind<Node> =
  Kind<Node> extends 'untyped' ? Node
  : Node extends Leaf ? Node
  : Node extends List ? unknown[]
  : string extends keyof Node ?
    Record<string, [Node[keyof Node]] extends [Leaf] ? Node[keyof Node] : unknown>
  : object;
