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
export interface NarrowedFrom<Original, Previous = Original, Narrowings = unknown> {
  // The key is a symbol, so that no path names it, and a built-in one that no instance has, so
  // that the ESM and CommonJS declarations share it. `Previous` makes each mark differ from the last.
  readonly [Symbol.species]?: { original: Original; previous: Previous; narrowings: Narrowings };
}

/** What the marks on one member of a union say, or `never`. */
export type MarkOf<Schema> =
  Kind<Schema> extends 'untyped' | 'leaf' ? never
  : typeof Symbol.species extends keyof Schema ?
    Extract<
      Schema[typeof Symbol.species & keyof Schema],
      { original: unknown; narrowings: unknown }
    >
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
export type Narrowing<Names = unknown, RuledOut = unknown> = { names: Names; ruledOut: RuledOut };

/** Under a key of its own, so that the narrowings of two marks add up. */
export type NarrowingRecord<Names, RuledOut> =
  Names extends unknown ?
    {
      [_ in NarrowingKey<Names, [RuledOut] extends [never] ? 'key' : 'value'>]: Narrowing<
        Names,
        RuledOut
      >;
    }
  : never;

/** `['db', 'port']` gives `key/db/port`, or `value/db/port`. */
type NarrowingKey<Names, Done extends string> =
  Names extends [infer Name, ...infer Rest] ?
    NarrowingKey<Rest, `${Done}/${NarrowingKeyPart<Name>}`>
  : Done;

type NarrowingKeyPart<Name> =
  Name extends string ?
    HasPattern<Name> extends true ?
      '*'
    : Name
  : '?';
