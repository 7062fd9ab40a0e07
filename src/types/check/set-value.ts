import type { Get } from '../infer/get.js';
import type { FitsSlots } from '../infer/lookup.js';
import type { RouteFor } from '../infer/fast-get.js';
import type { Found, SeenAlong, Walk } from '../infer/walk.js';
import type { Declared } from '../narrow/narrow-mark.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { Typed } from '../quirks/is-assignable.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { UsualSlots, UsualWrite } from './fast-write.js';

/**
 * The type that may be written at a path: the declared type, without the `undefined` that a read
 * adds. Where the path can mean several places, it is what fits them all.
 *
 * @example
 * ```ts
 * type Farm = { pens: Record<string, { animals: number }> };
 * type Written = SetValue<Farm, 'pens.north.animals'>; // is number
 * type Read = Get<Farm, 'pens.north.animals'>; // is number | undefined
 * ```
 */
export type SetValue<Schema, Path extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  // With the `0`, a value of the type `Get<T, P>` is not taken for a sign that the path is `P`.
  ([Path, 0] extends [OnceKnown, 0] ?
    Landing<Schema, Path, Syntax>[RouteFor<UsualWrite<UsualSlots<Schema, Path>, Syntax>, Syntax>]
  : never)['type'];

/** The value's type. It is generic for as long as the schema or the end of the path is not known. */
interface Landing<in out Schema, in out Path extends AnyPath, in out Syntax extends SyntaxOptions> {
  short: Typed<FitsSlots<UsualSlots<Schema, Path>>>;
  full: FullValue<Schema, Path, Syntax>;
  generic: FullValue<Schema, Path, Syntax>;
}

type FullValue<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  [Schema, Found<Schema, Path, Syntax>] extends [OnceKnown, OnceKnown] ?
    Typed<Values<Schema, Path, Syntax>[Genericity<Found<Schema, Path, Syntax>>]>
  : never;

interface Values<in out Schema, in out Path extends AnyPath, in out Syntax extends SyntaxOptions> {
  concrete: FitsAll<Declared<Schema>, Path, Syntax>;
  generic: FitsOne<SeenAlong<Schema, Path, Syntax>, Path, Syntax>;
}

/** A type parameter may stand for any one member of its constraint. */
type FitsOne<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Schema extends unknown ? FitsAll<Schema, Path, Syntax> : never;

export type FitsAll<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> = FitsSlots<
  Walk<Schema, Path, Syntax>
>;

/** `NoInfer` has the compiler resolve this first, so that `() => 'on'` keeps its literal type. */
export type UpdaterFor<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions = Dotted,
> = NoInfer<(current: Get<Schema, Path, Syntax>) => SetValue<Schema, Path, Syntax>>;

/** `Allowed`. `Value` is inferred from an argument of the type `Given`, and takes no part in the check. */
export type Noting<Allowed, Value, Given = Value> = [Value] extends [OnceKnown] ? Allowed : Given;
