import type { Get, Present } from '../infer/get.js';
import type { FitsLookups } from '../infer/lookup.js';
import type { FastOrFull } from '../infer/fast-path.js';
import type { GenericKeyLookup, GenericKeyOr } from '../infer/generic-key.js';
import type { IsFound, ApparentAlong, Walk } from '../infer/walk.js';
import type { Declared } from '../narrow/narrow-mark.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { Wrapped } from '../quirks/is-assignable.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { FastPlace, FastSetValue } from './fast-write.js';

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
    SetValueCases<Schema, Path, Syntax>[FastOrFull<
      FastSetValue<FastPlace<Schema, Path, Syntax>, Syntax>,
      Syntax
    >]
  : never)['type'];

/** The value's type. It is generic for as long as the schema or the end of the path is not known. */
interface SetValueCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  fast: Wrapped<FastSetValue<FastPlace<Schema, Path, Syntax>, Syntax>>;
  full: GenericKeyOr<
    GenericKeyLookup<Schema, Path, Syntax>,
    'written',
    FullSetValue<Schema, Path, Syntax>
  >;
  generic: FullSetValue<Schema, Path, Syntax>;
}

type FullSetValue<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  [Schema, IsFound<Schema, Path, Syntax>] extends [OnceKnown, OnceKnown] ?
    Wrapped<FullSetValueCases<Schema, Path, Syntax>[Genericity<IsFound<Schema, Path, Syntax>>]>
  : never;

interface FullSetValueCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: FitsEveryMember<Declared<Schema>, Path, Syntax>;
  generic: FitsAnyMember<ApparentAlong<Schema, Path, Syntax>, Path, Syntax>;
}

/** A type parameter may stand for any one member of its constraint. */
type FitsAnyMember<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Schema extends unknown ? FitsEveryMember<Schema, Path, Syntax> : never;

/** The type that may be written whichever member of a union is there. */
export type FitsEveryMember<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions,
> = FitsLookups<Walk<Schema, Path, Syntax>>;

/** `NoInfer` has the compiler resolve this first, so that `() => 'on'` keeps its literal type. */
export type UpdaterFor<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions = Dotted,
> = NoInfer<(current: Get<Schema, Path, Syntax>) => SetValue<Schema, Path, Syntax>>;

/** The same for an updater that runs only if the last key is there. */
export type UpdaterOfPresent<
  Schema,
  Path extends AnyPath,
  Syntax extends SyntaxOptions = Dotted,
> = NoInfer<(current: Present<Schema, Path, Syntax>) => SetValue<Schema, Path, Syntax>>;

/** `Allowed`. `Value` is inferred from an argument of the type `Given`, and takes no part in the check. */
export type AlsoInferring<Allowed, Value, Given = Value> =
  [Value] extends [OnceKnown] ? Allowed : Given;
