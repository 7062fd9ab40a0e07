import type { IsTuple, List } from '../infer/array-step.js';
import type { Kind } from '../infer/kind.js';
import type { HasPattern } from '../quirks/has-pattern.js';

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

/** The compiler takes a tuple to have every optional key, so its mark must be required. */
export type TupleMark<Schema> =
  Schema extends List ?
    IsTuple<Schema> extends false ?
      unknown
    : { readonly [Symbol.species]: unknown }
  : unknown;

/** What a narrowing learnt: the keys that exist, and what the last one does not hold. */
export type Fact<Names = unknown, RuledOut = unknown> = { names: Names; ruledOut: RuledOut };

/** Under a key of its own, so that the facts of two marks add up. */
export type Filed<Names, RuledOut> =
  Names extends unknown ?
    { [_ in Label<Names, [RuledOut] extends [never] ? 'key' : 'value'>]: Fact<Names, RuledOut> }
  : never;

type Label<Names, Done extends string> =
  Names extends [infer Name, ...infer Rest] ? Label<Rest, `${Done}/${LabelOf<Name>}`> : Done;

type LabelOf<Name> =
  Name extends string ?
    HasPattern<Name> extends true ?
      '*'
    : Name
  : '?';
