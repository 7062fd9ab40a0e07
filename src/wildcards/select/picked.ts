import type { Simplify } from 'type-fest';
import type { IsTuple, List } from '../../types/infer/array-step.js';
import type { DeclaredKeys, KeyNamed } from '../../types/infer/keys.js';
import type { Kind, Leaf } from '../../types/infer/kind.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Apparent } from '../../types/quirks/apparent.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';
import type {
  Below,
  BelowEvery,
  HasEnded,
  HasWidePath,
  IsUnion,
  ListsOf,
  NameOfKey,
  NameOfSegment,
  NamesAhead,
} from './selection.js';
import type { MoreSelectors, PathList, Selector } from './selectors.js';

/**
 * What `pick` returns. Its keys are optional if the compiler cannot tell which paths are in the
 * list, and it is `unknown` if a path is not known.
 *
 * @example
 * ```ts
 * type Order = { id: number; lines: { sku: string; cents: number }[] };
 * type Skus = Picked<Order, ['lines.*.sku']>; // is { lines: { sku: string }[] }
 * ```
 */
export type Picked<
  Schema,
  Paths extends Selector,
  Syntax extends SyntaxOptions = Dotted,
  More extends MoreSelectors = [],
> =
  [Schema, PathList<Paths, More>[number]] extends [OnceKnown, OnceKnown] ?
    PickedBy<Schema, PathList<Paths, More>, Syntax>
  : never;

type PickedBy<Schema, Paths extends readonly AnyPath[], Syntax extends SyntaxOptions> =
  HasWidePath<Paths[number], Syntax> extends true ? unknown
  : Only<Schema, ListsOf<Paths[number], Syntax>, IsCertain<Paths, Syntax>>;

type IsCertain<Paths extends readonly AnyPath[], Syntax extends SyntaxOptions> =
  number extends Paths['length'] ? false
  : true extends IsUnion<Paths['length']> | IsUnion<Paths> | AreVague<Paths, Syntax>[number] ? false
  : true;

type AreVague<Paths extends readonly AnyPath[], Syntax extends SyntaxOptions> = {
  [Index in keyof Paths]: IsVague<ListsOf<Paths[Index], Syntax>>;
};

type IsVague<Lists> =
  | IsUnion<Lists>
  | (Lists extends unknown[] ? HasPattern<NameOfSegment<Lists[number]> & PropertyKey> : never);

type Part<Node, Lists, Certain, ForLeaf = never> =
  HasEnded<Lists> extends true ?
    Certain extends true ? Node
    : [Lists] extends [[]] ? Node
    : Node | Only<Node, Exclude<Lists, []>, false, ForLeaf>
  : Only<Node, Lists, Certain, ForLeaf>;

type Only<Node, Lists, Certain, ForLeaf = never> =
  [Lists] extends [never] ? Kept<Node, Lists, Certain, ForLeaf>
  : Kept<Apparent<Node, Lists>, Lists, Certain, ForLeaf>;

type Kept<Node, Lists, Certain, ForLeaf> =
  Kind<Node> extends 'untyped' ? unknown
  : Node extends null | undefined ? Node
  : Node extends Leaf ? ForLeaf
  : Node extends List ? OnlyElements<Node, BelowEvery<Lists>, Certain>
  : OnlyKeys<Node, Lists, Certain>;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an element with none of the keys
type Emptied = {};

type OnlyElements<Node extends List, Lists, Certain> =
  [Lists] extends [never] ? never[]
  : [IsTuple<Node>, Certain] extends [true, true] ?
    { [Index in keyof Node]: Part<Node[Index], Lists, Certain, Emptied> }
  : Part<Node[number], Lists, Certain, Emptied>[];

type OnlyKeys<
  Node,
  Lists,
  Certain,
  Key extends keyof Node = Wanted<Node, Lists>,
  Unsure extends keyof Node = MayBeDropped<Node, Key, Lists, Certain>,
> =
  [Unsure] extends [never] ? Parts<Node, Key, Lists, Certain>
  : Simplify<
      Parts<Node, Exclude<Key, Unsure>, Lists, Certain> &
        Partial<Parts<Node, Unsure, Lists, Certain>>
    >;

type Parts<Node, Keys extends keyof Node, Lists, Certain> = Unnamed<{
  [Key in Keys]: Part<
    Node[Key],
    [HasPattern<Key>, Certain] extends [true, true] ? BelowEvery<Lists>
    : Below<Lists, NameOfKey<Key>>,
    Certain
  >;
}>;

/** The keys that a list names, and with `*` each other one that leads on. */
type Wanted<Node, Lists> = keyof Node &
  (
    | KeyNamed<Node, NamesAhead<Lists>>
    | ([BelowEvery<Lists>] extends [never] ? never : LeadingOn<Node, Listed<Node>, Lists>)
  );

type Listed<Node> = Exclude<
  DeclaredKeys<Node> | (string extends keyof Node ? string : keyof Node),
  symbol
>;

type LeadingOn<Node, Key, Lists> =
  HasEnded<BelowEvery<Lists>> extends true ? Key
  : Key extends keyof Node ?
    [Kept<Exclude<Apparent<Node[Key], Key>, undefined>, never, true, never>] extends [never] ?
      never
    : Key
  : never;

/** A record's key may be absent, and a leaf, or a list that no `*` enters, is left out. */
type MayBeDropped<Node, Key extends keyof Node, Lists, Certain> =
  Key extends unknown ?
    HasPattern<Key> extends true ? never
    : Certain extends false ? Key
    : Key extends DeclaredKeys<Node> ?
      HasEnded<Below<Lists, NameOfKey<Key>>> extends true ? never
      : MayLackKeys<Apparent<Node[Key], Key>, Below<Lists, NameOfKey<Key>>> extends true ? Key
      : never
    : Key
  : never;

type MayLackKeys<Value, Lists> =
  [Kind<Exclude<Value, null | undefined>> & ('leaf' | 'untyped')] extends [never] ?
    [Extract<Value, List>] extends [never] ? false
    : [BelowEvery<Lists>] extends [never] ? true
    : false
  : true;
