import type { Simplify } from 'type-fest';
import type { Leaf } from '../../core/data/leaves.js';
import type { IsTuple, List } from '../../types/infer/array-step.js';
import type { DeclaredKeys, KeyNamed, NameOfKey } from '../../types/infer/keys.js';
import type { Kind } from '../../types/infer/kind.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Apparent } from '../../types/quirks/apparent.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';
import type {
  ListsBelow,
  ListsBelowEveryKey,
  HasEnded,
  HasWidePath,
  IsUnion,
  ListsOf,
  UncheckedResult,
  NameOfItem,
  NamesAhead,
} from './selection.js';
import type { MoreSelectors, PathList, Selector } from './selectors.js';

/**
 * What `pick` returns. Its keys are optional if the compiler cannot tell which paths are in the
 * list, and it is `unknown` if a path is only a `string`.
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
  HasWidePath<Paths[number], Syntax> extends true ? UncheckedResult<Schema, Paths[number], Syntax>
  : PickLists<Schema, ListsOf<Paths[number], Syntax>, IsCertain<Paths, Syntax>>;

type IsCertain<Paths extends readonly AnyPath[], Syntax extends SyntaxOptions> =
  number extends Paths['length'] ? false
  : true extends IsUnion<Paths['length']> | IsUnion<Paths> | AreUncertain<Paths, Syntax>[number] ?
    false
  : true;

type AreUncertain<Paths extends readonly AnyPath[], Syntax extends SyntaxOptions> = {
  [Index in keyof Paths]: IsUncertain<ListsOf<Paths[Index], Syntax>>;
};

/** Includes `true` for a path that is one of several, or has a placeholder. */
type IsUncertain<Lists> =
  | IsUnion<Lists>
  | (Lists extends unknown[] ? HasPattern<NameOfItem<Lists[number]> & PropertyKey> : never);

/** The whole value where a list ends, and otherwise what the lists pick from it. */
type PickedValue<Node, Lists, Certain, ForLeaf = never> =
  HasEnded<Lists> extends true ?
    Certain extends true ? Node
    : [Lists] extends [[]] ? Node
    : Node | PickLists<Node, Exclude<Lists, []>, false, ForLeaf>
  : PickLists<Node, Lists, Certain, ForLeaf>;

type PickLists<Node, Lists, Certain, ForLeaf = never> =
  [Lists] extends [never] ? PickFromMember<Node, Lists, Certain, ForLeaf>
  : PickFromMember<Apparent<Node, Lists>, Lists, Certain, ForLeaf>;

/** `ForLeaf` is what a leaf becomes where the lists go on. */
type PickFromMember<Node, Lists, Certain, ForLeaf> =
  Kind<Node> extends 'untyped' ? unknown
  : Node extends null | undefined ? Node
  : Node extends Leaf ? ForLeaf
  : Node extends List ? PickFromArray<Node, ListsBelowEveryKey<Lists>, Certain>
  : PickFromObject<Node, Lists, Certain>;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an element with none of the keys
type EmptyElement = {};

type PickFromArray<Node extends List, Lists, Certain> =
  [Lists] extends [never] ? never[]
  : [IsTuple<Node>, Certain] extends [true, true] ?
    { [Index in keyof Node]: PickedValue<Node[Index], Lists, Certain, EmptyElement> }
  : PickedValue<Node[number], Lists, Certain, EmptyElement>[];

type PickFromObject<
  Node,
  Lists,
  Certain,
  Key extends keyof Node = PickedKeys<Node, Lists>,
  Unsure extends keyof Node = KeysThatMayBeDropped<Node, Key, Lists, Certain>,
> =
  [Unsure] extends [never] ? PickedProperties<Node, Key, Lists, Certain>
  : Simplify<
      PickedProperties<Node, Exclude<Key, Unsure>, Lists, Certain> &
        Partial<PickedProperties<Node, Unsure, Lists, Certain>>
    >;

type PickedProperties<Node, Keys extends keyof Node, Lists, Certain> = Unnamed<{
  [Key in Keys]: PickedValue<
    Node[Key],
    [HasPattern<Key>, Certain] extends [true, true] ? ListsBelowEveryKey<Lists>
    : ListsBelow<Lists, NameOfKey<Key>>,
    Certain
  >;
}>;

/** The keys that a list names, and with `*` each other one that leads on. */
type PickedKeys<Node, Lists> = Extract<
  | KeyNamed<Node, NamesAhead<Lists>>
  | ([ListsBelowEveryKey<Lists>] extends [never] ? never
    : KeysLeadingOn<Node, KeysForStar<Node>, Lists>),
  keyof Node
>;

type KeysForStar<Node> = Exclude<
  DeclaredKeys<Node> | (string extends keyof Node ? string : keyof Node),
  symbol
>;

type KeysLeadingOn<Node, Key, Lists> =
  HasEnded<ListsBelowEveryKey<Lists>> extends true ? Key
  : Key extends keyof Node ?
    [PickFromMember<Exclude<Apparent<Node[Key], Key>, undefined>, never, true, never>] extends (
      [never]
    ) ?
      never
    : Key
  : never;

/** A record's key may be absent, and a leaf, or a list that no `*` enters, is left out. */
type KeysThatMayBeDropped<Node, Key extends keyof Node, Lists, Certain> =
  Key extends unknown ?
    HasPattern<Key> extends true ? never
    : Certain extends false ? Key
    : Key extends DeclaredKeys<Node> ?
      HasEnded<ListsBelow<Lists, NameOfKey<Key>>> extends true ? never
      : MayLackKeys<Apparent<Node[Key], Key>, ListsBelow<Lists, NameOfKey<Key>>> extends true ? Key
      : never
    : Key
  : never;

type MayLackKeys<Value, Lists> =
  [Kind<Exclude<Value, null | undefined>> & ('leaf' | 'untyped')] extends [never] ?
    [Extract<Value, List>] extends [never] ? false
    : [ListsBelowEveryKey<Lists>] extends [never] ? true
    : false
  : true;
