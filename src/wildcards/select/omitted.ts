import type { Opaque } from '../../core/data/leaves.js';
import type { IsTuple, List } from '../../types/infer/array-step.js';
import type { NameOfKey } from '../../types/infer/keys.js';
import type { Kind } from '../../types/infer/kind.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Apparent } from '../../types/quirks/apparent.js';
import type { HasPattern } from '../../types/quirks/has-pattern.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';
import type { NamedValues } from '../search/opened.js';
import type {
  ListsBelow,
  ListsBelowEveryKey,
  HasEnded,
  HasWidePath,
  IsUnion,
  ListsOf,
  UncheckedResult,
} from './selection.js';
import type { MoreSelectors, PathList, Selector } from './selectors.js';

/**
 * What `omit` returns. A key is optional if the compiler cannot tell whether its path is in the
 * list, and the result is `unknown` if a path is only a `string`.
 *
 * @example
 * ```ts
 * type Safe = Omitted<{ id: number; login: { password: string; at: Date } }, ['**.password']>; // is { id: number; login: { at: Date } }
 * ```
 */
export type Omitted<
  Schema,
  Paths extends Selector,
  Syntax extends SyntaxOptions = Dotted,
  More extends MoreSelectors = [],
> =
  [Schema, PathList<Paths, More>[number]] extends [OnceKnown, OnceKnown] ?
    OmittedBy<Schema, PathList<Paths, More>, Syntax>
  : never;

type OmittedBy<Schema, Paths extends readonly AnyPath[], Syntax extends SyntaxOptions> =
  HasWidePath<Paths[number], Syntax> extends true ? UncheckedResult<Schema, Paths[number], Syntax>
  : OmitLists<
      OmitLists<Schema, CertainLists<Paths, Syntax>, 'gone'>,
      Exclude<ListsOf<Paths[number], Syntax>, CertainLists<Paths, Syntax>>,
      'optional'
    >;

/** The paths that have a fixed place in the list, and are not one of several. */
type CertainLists<Paths, Syntax extends SyntaxOptions, Found = never> =
  true extends IsUnion<Paths> ? Found
  : HasFixedLength<Paths> extends true ?
    Found | EachCertain<Paths, Syntax>[number & keyof EachCertain<Paths, Syntax>]
  : Paths extends readonly [infer Path extends AnyPath, ...infer Rest] ?
    CertainLists<Rest, Syntax, Found | UnlessUnion<ListsOf<Path, Syntax>>>
  : Paths extends readonly [...infer Rest, infer Path extends AnyPath] ?
    CertainLists<Rest, Syntax, Found | UnlessUnion<ListsOf<Path, Syntax>>>
  : Found;

// To take a long tuple apart one by one costs the square of its length.
type EachCertain<Paths, Syntax extends SyntaxOptions> = {
  [Index in keyof Paths]: UnlessUnion<ListsOf<Extract<Paths[Index], AnyPath>, Syntax>>;
};

type HasFixedLength<Paths, Length = Paths['length' & keyof Paths]> =
  number extends Length ? false
  : true extends IsUnion<Length> ? false
  : true;

type UnlessUnion<Lists> = true extends IsUnion<Lists> ? never : Lists;

/** `Outcome` is what becomes of a key at which a list ends: `'gone'` or `'optional'`. */
type OmitLists<Node, Lists, Outcome> =
  [Lists] extends [never] ? Node : OmitFromMember<Apparent<Node, Lists>, Lists, Outcome>;

type OmitFromMember<Node, Lists, Outcome> =
  Node extends Opaque ?
    HasAnyDepthAhead<Lists> extends true ?
      OmitFromCollection<Node, Lists, Outcome>
    : Node
  : Kind<Node> extends 'untyped' ? Node
  : Node extends List ? OmitFromArray<Node, Lists, Outcome>
  : HasAnyDepthAhead<Lists> extends true ?
    Node extends NamedValues<unknown> ?
      Node
    : OmittedBelow<OmitOwnKeys<Node, Lists, Outcome>, Lists, Outcome>
  : OmitFromChildren<OmitOwnKeys<Node, Lists, Outcome>, Lists, Outcome>;

/** A subclass stays as it is, since the call throws if it has a match. */
type OmitFromCollection<Node, Lists, Outcome> =
  [keyof Node] extends [keyof Map<unknown, unknown> | keyof Set<unknown>] ?
    Node extends ReadonlyMap<infer Key, infer Value> ?
      'set' extends keyof Node ?
        Map<OmitFromKey<Key, Lists, Outcome>, OmitFromEntry<Value, Key, Lists, Outcome>>
      : ReadonlyMap<OmitFromKey<Key, Lists, Outcome>, OmitFromEntry<Value, Key, Lists, Outcome>>
    : Node extends ReadonlySet<infer Member> ?
      'add' extends keyof Node ?
        Set<OmitFromEntry<Member, number, Lists, Outcome>>
      : ReadonlySet<OmitFromEntry<Member, number, Lists, Outcome>>
    : Node
  : Node;

type OmitFromEntry<Value, Key, Lists, Outcome> = OmitLists<
  Value,
  Unfinished<ListsBelow<Lists, Key extends string | number ? `${Key}` : symbol>>,
  Outcome
>;

/** A literal key may go, and an object that is a key is searched too. */
type OmitFromKey<Key, Lists, Outcome> =
  Key extends string | number ?
    [Outcome, HasPattern<Key>, IsOmittedKey<Key, Lists>] extends ['gone', false, true] ?
      never
    : Key
  : OmitFromEntry<Key, symbol, Lists, Outcome>;

type HasAnyDepthAhead<Lists> =
  [Extract<Lists, ['**', ...unknown[]]>] extends [never] ? false : true;

/**
 * An object in the result of `omit` with `**`. A recursive type needs this name in declarations.
 *
 * @example
 * ```ts
 * type Login = OmittedBelow<{ login: { id: 1; pw: 2 } }, ['**', 'pw'], 'gone'>['login'];
 * type Left = keyof Login; // is 'id'
 * ```
 */
export type OmittedBelow<Node, Lists, Outcome> = {
  [Key in keyof Node]: OmitLists<Node[Key], Unfinished<ListsBelow<Lists, NameOfKey<Key>>>, Outcome>;
};

/** `OmittedBelow` without its name, for a hover to show in full. */
type OmitFromChildren<Node, Lists, Outcome> = Unnamed<{
  [Key in keyof Node]: OmitLists<Node[Key], Unfinished<ListsBelow<Lists, NameOfKey<Key>>>, Outcome>;
}>;

/** The lists that have not ended. */
type Unfinished<Lists> = Exclude<Lists, '**'[]>;

/** `Node` with its own keys removed, or made optional. */
type OmitOwnKeys<Node, Lists, Outcome> = Unnamed<
  {
    [Key in keyof Node as IsOmittedKey<Key, Lists> extends true ? never : Key]: Node[Key];
  } & (Outcome extends 'gone' ? unknown
  : {
      [
        Key in keyof Node as IsOmittedKey<Key, Lists> extends true ?
          Exclude<Key, typeof Symbol.species>
        : never
      ]?: Node[Key];
    })
>;

// A record loses its index signature only to a wildcard. The mark of `has` would bring the keys back.
type IsOmittedKey<Key extends PropertyKey, Lists> =
  Key extends typeof Symbol.species ? true
  : MayEndHere<Lists> extends false ? false
  : HasEnded<
      HasPattern<Key> extends true ? ListsBelowEveryKey<Lists> : ListsBelow<Lists, NameOfKey<Key>>
    >;

// Asked once for all the keys of an object, most of which only lead on.
type MayEndHere<Lists> =
  [Extract<Lists, [unknown, ...'**'[]] | ['**', ...unknown[]]>] extends [never] ? false : true;

/** One index may be any element, so what it omits is hidden in them all. A tuple that loses one is an array. */
type OmitFromArray<Node extends List, Lists, Outcome, Inside = ListsBelow<Lists, `${number}`>> =
  [HasEnded<Inside>, IsTuple<Node>] extends [false, true] ?
    { [Index in keyof Node]: OmitLists<Node[Index], Inside, Outcome> }
  : [HasAnyDepthAhead<Inside>, 'array'] extends [true, Kind<Node[number]>] ?
    OmittedElements<Node[number], Unfinished<Inside>, Outcome>
  : OmitLists<Node[number], Unfinished<Inside>, Outcome>[];

/**
 * `OmittedBelow` for an array of arrays, as in a type for JSON.
 *
 * @example
 * ```ts
 * type Left = keyof OmittedElements<{ id: 1; pw: 2 }, ['**', 'pw'], 'gone'>[number]; // is 'id'
 * ```
 */
export type OmittedElements<Element, Lists, Outcome> = OmitLists<Element, Lists, Outcome>[];
