import type { IsTuple, List } from '../../types/infer/array-step.js';
import type { Kind, Opaque } from '../../types/infer/kind.js';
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
} from './selection.js';
import type { MoreSelectors, PathList, Selector } from './selectors.js';

/**
 * What `omit` returns. A key is optional if the compiler cannot tell whether its path is in the
 * list, and the result is `unknown` if a path is not known.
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
  HasWidePath<Paths[number], Syntax> extends true ? unknown
  : Without<
      Without<Schema, SureLists<Paths, Syntax>, 'gone'>,
      Exclude<ListsOf<Paths[number], Syntax>, SureLists<Paths, Syntax>>,
      'optional'
    >;

/** The paths that have a fixed place in the list, and are not one of several. */
type SureLists<Paths, Syntax extends SyntaxOptions, Found = never> =
  true extends IsUnion<Paths> ? Found
  : Paths extends readonly [infer Path extends AnyPath, ...infer Rest] ?
    SureLists<Rest, Syntax, Found | UnlessUnion<ListsOf<Path, Syntax>>>
  : Paths extends readonly [...infer Rest, infer Path extends AnyPath] ?
    SureLists<Rest, Syntax, Found | UnlessUnion<ListsOf<Path, Syntax>>>
  : Found;

type UnlessUnion<Lists> = true extends IsUnion<Lists> ? never : Lists;

/** `Fate` is what becomes of a key at which a list ends: `'gone'` or `'optional'`. */
type Without<Node, Lists, Fate> =
  [Lists] extends [never] ? Node : Reduced<Apparent<Node, Lists>, Lists, Fate>;

type Reduced<Node, Lists, Fate> =
  Node extends Opaque ? Node
  : Kind<Node> extends 'untyped' ? Node
  : Node extends List ? ArrayWithout<Node, Lists, Fate>
  : GoesOnForever<Lists> extends true ? OmittedBelow<Shape<Node, Lists, Fate>, Lists, Fate>
  : ShownInFull<Shape<Node, Lists, Fate>, Lists, Fate>;

type GoesOnForever<Lists> = [Extract<Lists, ['**', ...unknown[]]>] extends [never] ? false : true;

/**
 * An object in the result of `omit` with `**`. A recursive type needs this name in declarations.
 *
 * @example
 * ```ts
 * type Login = OmittedBelow<{ login: { id: 1; pw: 2 } }, ['**', 'pw'], 'gone'>['login'];
 * type Left = keyof Login; // is 'id'
 * ```
 */
export type OmittedBelow<Node, Lists, Fate> = {
  [Key in keyof Node]: Without<Node[Key], Going<Below<Lists, NameOfKey<Key>>>, Fate>;
};

type ShownInFull<Node, Lists, Fate> = Unnamed<{
  [Key in keyof Node]: Without<Node[Key], Going<Below<Lists, NameOfKey<Key>>>, Fate>;
}>;

type Going<Lists> = Exclude<Lists, '**'[]>;

/** `Node` with the fate of its own keys met. */
type Shape<Node, Lists, Fate> = Unnamed<
  {
    [Key in keyof Node as IsGone<Key, Lists> extends true ? never : Key]: Node[Key];
  } & (Fate extends 'gone' ? unknown
  : {
      [
        Key in keyof Node as IsGone<Key, Lists> extends true ? Exclude<Key, typeof Symbol.species>
        : never
      ]?: Node[Key];
    })
>;

// A record loses its index signature only to a wildcard. The mark of `has` would bring the keys back.
type IsGone<Key extends PropertyKey, Lists> =
  Key extends typeof Symbol.species ? true
  : MayEndHere<Lists> extends false ? false
  : HasEnded<HasPattern<Key> extends true ? BelowEvery<Lists> : Below<Lists, NameOfKey<Key>>>;

// Asked once for all the keys of an object, most of which only lead on.
type MayEndHere<Lists> =
  [Extract<Lists, [unknown, ...'**'[]] | ['**', ...unknown[]]>] extends [never] ? false : true;

/** One index may be any element, so what it omits is hidden in them all. A tuple that loses one is an array. */
type ArrayWithout<Node extends List, Lists, Fate, Inside = Below<Lists, `${number}`>> =
  [HasEnded<Inside>, IsTuple<Node>] extends [false, true] ?
    { [Index in keyof Node]: Without<Node[Index], Inside, Fate> }
  : [GoesOnForever<Inside>, 'array'] extends [true, Kind<Node[number]>] ?
    OmittedElements<Node[number], Going<Inside>, Fate>
  : Without<Node[number], Going<Inside>, Fate>[];

/**
 * `OmittedBelow` for an array of arrays, as in a type for JSON.
 *
 * @example
 * ```ts
 * type Left = keyof OmittedElements<{ id: 1; pw: 2 }, ['**', 'pw'], 'gone'>[number]; // is 'id'
 * ```
 */
export type OmittedElements<Element, Lists, Fate> = Without<Element, Lists, Fate>[];
