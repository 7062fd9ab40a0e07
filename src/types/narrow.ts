import type { ToInteger } from '../path/integer.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../path/path.js';
import type { Token } from '../syntax/token.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { IsTuple, List } from './array-step.js';
import type { HasPattern, KeyNamed } from './keys.js';
import type { Kind } from './kind.js';
import type { Owners, Step } from './step.js';
import type { Genericity } from './switch.js';
import type { Found, SeenAlong } from './walk.js';

/**
 * Marks, in the types only, an object that `has` has narrowed. The mark keeps the other branch
 * from becoming `never`, and lets a write see the type that was declared.
 *
 * @example
 * ```ts
 * const user: { nick?: string } = { nick: 'ada' };
 * if (has(user, 'nick')) {
 *   const narrowed: NarrowedFrom<{ nick?: string }> = user;
 *   unset(user, 'nick'); // => true
 * }
 * ```
 */
export interface NarrowedFrom<Original, Previous = Original, Facts = unknown> {
  // The key is a symbol, so that no path names it, and a built-in one that no instance has, so
  // that the ESM and CommonJS declarations share it. `Previous` makes each mark differ from the last.
  readonly [Symbol.species]?: { original: Original; previous: Previous; facts: Facts };
}

/** What the marks on one member of a union say, or `never`. */
export type MarkOf<Schema> =
  Kind<Schema> extends 'untyped' | 'leaf' ? never
  : typeof Symbol.species extends keyof Schema ?
    Extract<Schema[typeof Symbol.species & keyof Schema], { original: unknown; facts: unknown }>
  : never;

/** A schema as it was before `has` narrowed it. */
export type Declared<Schema> =
  Schema extends unknown ?
    [MarkOf<Schema>] extends [never] ?
      Schema
    : MarkOf<Schema>['original']
  : never;

/**
 * What `has` narrows to: `Schema`, given that the last key of `Path` exists.
 *
 * @example
 * ```ts
 * type Nick = Having<{ nick?: string }, 'nick'>['nick']; // is string
 * ```
 */
export type Having<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Schema] extends [unknown] ? Narrowings<Schema, Path, Syntax>[Genericity<Schema>] : never;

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

/** The compiler takes a tuple to have every optional key, so its mark must be required. */
type TupleMark<Schema> =
  Schema extends List ?
    IsTuple<Schema> extends false ?
      unknown
    : { readonly [Symbol.species]: unknown }
  : unknown;

/**
 * What `assertPaths` narrows to: `Schema`, given that each of `Paths` has a value.
 *
 * @example
 * ```ts
 * type Port = HavingValues<{ db?: { port?: number } }, ['db.port']>['db']['port']; // is number
 * ```
 */
export type HavingValues<Schema, Paths, Syntax extends SyntaxOptions = Dotted> =
  [Schema] extends [unknown] ? WithValues<Schema, Paths, Syntax> : never;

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

/** What a narrowing learnt: the keys that exist, and what the last one does not hold. */
export type Fact<Names = unknown, RuledOut = unknown> = { names: Names; ruledOut: RuledOut };

/** Under a key of its own, so that the facts of two marks add up. */
export type Filed<Names, RuledOut> =
  Names extends unknown ?
    { [_ in Label<Names, [RuledOut] extends [never] ? 'key' : 'value'>]: Fact<Names, RuledOut> }
  : never;

type Label<Names, Done extends string> =
  Names extends [infer Name, ...infer Rest] ?
    Label<
      Rest,
      `${Done}/${Name extends string ?
        HasPattern<Name> extends true ?
          '*'
        : Name
      : '?'}`
    >
  : Done;

/** None for a path that is not known. */
export type NamesOf<Path extends AnyPath, Syntax extends SyntaxOptions> =
  IsWide<Path, Syntax> extends true ? [] : Names<Tokenize<Path, Syntax>>;

type Names<Tokens> = {
  [Index in keyof Tokens]: Tokens[Index] extends Token ? Tokens[Index]['name'] : never;
};

type Narrow<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, RuledOut> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      Schema
    : {
        concrete: Along<Schema, NamesOf<Path, Syntax>, RuledOut>;
        generic: Along<SeenAlong<Schema, Path, Syntax>, NamesOf<Path, Syntax>, RuledOut>;
      }[Genericity<Found<Schema, Path, Syntax>>]
  : never;

/** As the last of a fact's names: the parent is one that can have this key, which may be gone. */
export type MayHave<Name> = { mayHave: Name };

export type Along<Node, Names, RuledOut> =
  0 extends 1 & Node ? Node
  : Names extends [MayHave<infer Name>] ? Owners<Node, Name>
  : Names extends [infer Name, ...infer After] ? WithKey<Node, Name, After, RuledOut>
  : Exclude<Node, RuledOut>;

type WithKey<Node, Name, After, RuledOut> =
  Node extends unknown ?
    Step<Node, Name>['found'] extends 0 ? never
    : // A placeholder or a count from the end names no one property.
    HasPattern<Name & PropertyKey> extends true ? Node
    : [Kind<Node>, Name] extends ['array', `-${string}`] ? Node
    : Node & { [_ in PropertyFor<Node, Name>]: Along<Step<Node, Name>['present'], After, RuledOut> }
  : never;

type PropertyFor<Node, Name> = PropertyKey &
  (Kind<Node> extends 'untyped' ? Name
  : Kind<Node> extends 'array' ?
    Name extends 'length' ?
      Name
    : ToInteger<Name>
  : KeyNamed<Node, Name>);
