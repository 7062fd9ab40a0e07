import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Answer } from '../quirks/genericity.js';
import type { Typed } from '../quirks/is-assignable.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Switch } from '../quirks/switch.js';
import type { AnySlot } from './lookup.js';
import type { RouteFor, UsualValue } from './fast-get.js';
import type { Found, SeenAlong, Walk } from './walk.js';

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
export type Get<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> = ([
  Path,
] extends [OnceKnown] ?
  Reading<Schema, Path, Syntax>[RouteFor<UsualValue<Schema, Path>, Syntax>]
: never)['type'];

/** The value's type. It is generic for as long as the end of the path is not known. */
interface Reading<in out Schema, in out Path extends AnyPath, in out Syntax extends SyntaxOptions> {
  short: Typed<UsualValue<Schema, Path>>;
  full: FullRead<Schema, Path, Syntax>;
  generic: Typed<ValueAt<Schema, Path, Syntax>>;
}

/** Stands for the value while the syntax is not known. */
interface ValueAt<in out Schema, in out Path, in out Syntax> {
  readonly '~valueAt': [Schema, Path, Syntax];
}

type FullRead<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  [Found<Schema, Path, Syntax>] extends [OnceKnown] ? Typed<Read<Schema, Path, Syntax, 'read'>>
  : never;

/**
 * `Get` for a path whose last key is known to exist, as in what `locate` has found.
 *
 * @example
 * ```ts
 * type First = Present<{ tags: string[] }, 'tags.0'>; // is string
 * ```
 */
export type Present<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Found<Schema, Path, Syntax>] extends [OnceKnown] ? Read<Schema, Path, Syntax, 'written'> : never;

type Read<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Aspect extends 'read' | 'written',
> =
  Path extends unknown ?
    Reads<Schema, Path, Syntax, Aspect>[Answer<Walk<Schema, Path, Syntax>['found']>]
  : never;

interface Reads<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
  in out Aspect extends 'read' | 'written',
> {
  yes: Walk<Schema, Path, Syntax>[Aspect];
  no: never;
  generic: IfFound<Walk<SeenAlong<Schema, Path, Syntax>, Path, Syntax>, Aspect>;
}

type IfFound<Slots extends AnySlot, Aspect extends keyof AnySlot> = Switch<
  never,
  Slots[Aspect]
>[Slots['found']];
