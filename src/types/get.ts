import type { Primitive } from 'type-fest';
import type { AnyPath, Dotted, SyntaxOptions } from '../path/path.js';
import type { Walk } from './walk.js';

/**
 * The type of the value at a path: what `?.` would give. It is `never` for a path that does not
 * compile, so that a typo causes no second error where the result is used.
 *
 * @example
 * ```ts
 * type Shop = { name: string; items: { price: number }[] };
 * type Name = Get<Shop, 'name'>; // is string
 * type Price = Get<Shop, 'items.0.price'>; // is number | undefined
 * ```
 */
export type Get<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  // Always true. It keeps this name on the type while either is generic, so declarations can be emitted.
  [Schema, Path] extends [unknown, unknown] ? Read<Schema, Path, Syntax, 'read'> : never;

/**
 * `Get` for a path whose last key is known to exist, as in what `locate` has found.
 *
 * @example
 * ```ts
 * type First = Present<{ tags: string[] }, 'tags.0'>; // is string
 * ```
 */
export type Present<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Schema, Path] extends [unknown, unknown] ? Read<Schema, Path, Syntax, 'written'> : never;

type Read<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Aspect extends 'read' | 'written',
> =
  Path extends unknown ?
    { 0: never; [found: number]: Walk<Schema, Path, Syntax>[Aspect] }[Walk<
      Schema,
      Path,
      Syntax
    >['found']]
  : never;

/** Any value. Naming the primitives keeps a literal fallback from being widened. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with the primitives, it is `unknown`
export type AnyFallback = Primitive | {};

/** `Value` with its `undefined` replaced, if a fallback was given. */
export type OrFallback<Value, Fallback> =
  [Fallback] extends [never] ? Value
  : // Under another name, so that the type a caller expects is not taken for a fallback.
  [Fallback] extends [infer Given] ?
    Exclude<Value, undefined> | Exclude<Given, Exclude<Value, undefined>>
  : never;
