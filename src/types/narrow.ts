import type { ToInteger } from '../path/integer.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../path/path.js';
import type { Token } from '../syntax/token.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { HasPattern, KeyNamed } from './keys.js';
import type { Kind } from './kind.js';
import type { Step } from './step.js';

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
export interface NarrowedFrom<Original, Previous = Original> {
  // `Previous` makes each mark differ from the one before it.
  // The key is a symbol, so that no path names it, and a built-in one that no instance has, so
  // that the ESM and CommonJS declarations share it.
  readonly [Symbol.species]: { original: Original; previous: Previous };
}

/** A schema as it was before `has` narrowed it. */
export type Declared<Schema> =
  Schema extends unknown ?
    Kind<Schema> extends 'untyped' ? Schema
    : Schema extends NarrowedFrom<unknown> ? Schema[typeof Symbol.species]['original']
    : Schema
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
  Schema extends unknown ?
    0 extends 1 & Schema ?
      // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- it does not narrow `any`
      Extract<Object, Schema>
    : Schema & Narrow<Schema, Path, Syntax, never> & NarrowedFrom<Declared<Schema>, Schema>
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
  Paths extends readonly [infer Path extends AnyPath, ...infer Rest] ?
    HavingValues<Narrow<Schema, Path, Syntax, undefined>, Rest, Syntax>
  : Schema;

type Narrow<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, RuledOut> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      Schema
    : Along<Schema, Tokenize<Path, Syntax>, RuledOut>
  : never;

type Along<Node, Tokens, RuledOut> =
  0 extends 1 & Node ? Node
  : Tokens extends [infer Here extends Token, ...infer After] ?
    WithKey<Node, Here['name'], After, RuledOut>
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
