import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { FlagKey } from '../quirks/genericity.js';
import type { Wrapped } from '../quirks/is-assignable.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Switch } from '../quirks/switch.js';
import type { AnyLookup } from './lookup.js';
import type { FastGet } from './fast-get.js';
import type { FastOrFull } from './fast-path.js';
import type { GenericKeyLookup, GenericKeyOr } from './generic-key.js';
import type { IsFound, ApparentAlong, Walk } from './walk.js';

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
  GetCases<Schema, Path, Syntax>[FastOrFull<FastGet<Schema, Path, Syntax>, Syntax>]
: never)['type'];

/** The value's type. It is generic for as long as the end of the path is not known. */
interface GetCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  fast: Wrapped<FastGet<Schema, Path, Syntax>>;
  full: GenericKeyOr<GenericKeyLookup<Schema, Path, Syntax>, 'read', FullGet<Schema, Path, Syntax>>;
  generic: Wrapped<PendingValue<Schema, Path, Syntax>>;
}

/** Stands for the value while the syntax is not known. */
interface PendingValue<in out Schema, in out Path, in out Syntax> {
  readonly '~valueAt': [Schema, Path, Syntax];
}

/** The value by the full walk, once that is no longer deferred. */
type FullGet<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  [IsFound<Schema, Path, Syntax>] extends [OnceKnown] ?
    Wrapped<ValueByWalk<Schema, Path, Syntax, 'read'>>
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
  [IsFound<Schema, Path, Syntax>] extends [OnceKnown] ? ValueByWalk<Schema, Path, Syntax, 'written'>
  : never;

/** One aspect of the lookups at the end of each member of `Path`. */
type ValueByWalk<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
  Aspect extends 'read' | 'written',
> =
  Path extends unknown ?
    ValueByWalkCases<Schema, Path, Syntax, Aspect>[FlagKey<Walk<Schema, Path, Syntax>['found']>]
  : never;

interface ValueByWalkCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
  in out Aspect extends 'read' | 'written',
> {
  yes: Walk<Schema, Path, Syntax>[Aspect];
  no: never;
  generic: AspectIfFound<Walk<ApparentAlong<Schema, Path, Syntax>, Path, Syntax>, Aspect>;
}

type AspectIfFound<Lookups extends AnyLookup, Aspect extends keyof AnyLookup> = Switch<
  never,
  Lookups[Aspect]
>[Lookups['found']];
