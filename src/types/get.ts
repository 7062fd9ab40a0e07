import type { AnyPath, Dotted, SyntaxOptions } from '../path/path.js';
import type { AnySlot } from './slot.js';
import type { Genericity, Switch } from './switch.js';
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
export type Get<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  // Always true. It keeps this name on a generic type, so that declarations can be emitted.
  [Found<Schema, Path, Syntax>] extends [unknown] ? Read<Schema, Path, Syntax, 'read'> : never;

/**
 * `Get` for a path whose last key is known to exist, as in what `locate` has found.
 *
 * @example
 * ```ts
 * type First = Present<{ tags: string[] }, 'tags.0'>; // is string
 * ```
 */
export type Present<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Found<Schema, Path, Syntax>] extends [unknown] ? Read<Schema, Path, Syntax, 'written'> : never;

type Read<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Aspect extends 'read' | 'written',
> =
  Path extends unknown ?
    Reads<Schema, Path, Syntax, Aspect>[Outcome<Walk<Schema, Path, Syntax>['found']>]
  : never;

interface Reads<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
  in out Aspect extends 'read' | 'written',
> {
  missed: never;
  found: Walk<Schema, Path, Syntax>[Aspect];
  generic: IfFound<Walk<SeenAlong<Schema, Path, Syntax>, Path, Syntax>, Aspect>;
}

type IfFound<Slots extends AnySlot, Aspect extends keyof AnySlot> = Switch<
  never,
  Slots[Aspect]
>[Slots['found']];

type Outcome<Flag extends number> = {
  concrete: Switch<'missed', 'found'>[Flag];
  generic: 'generic';
}[Genericity<Flag>];
