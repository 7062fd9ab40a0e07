import type { Primitive } from 'type-fest';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Optional } from '../quirks/optional.js';
import type { Probe, GenericityNow } from '../quirks/probe.js';
import type { Subtracted } from '../quirks/subtracted.js';
import type { Unnamed } from '../quirks/unnamed.js';

/** Any value. Naming the primitives keeps a literal fallback from being widened. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with the primitives, it is `unknown`
export type AnyFallback = Primitive | {};

/** The last parameter of `get`. */
export type FallbackArgument<Fallback, Expected, Trigger> = Unnamed<
  Optional<Fallback> | FallbackContext<Expected, Trigger>
>;

/**
 * `Expected` is the type that the caller expects of the result. Here it keeps a literal such as
 * `{ level: 'info' }` from being widened. A `View` that wraps another infers both from this name.
 */
type FallbackContext<Expected, Trigger> =
  [Expected, Trigger] extends [OnceKnown, OnceKnown] ? NoInfer<Expected & object> : never;

/**
 * `Value` with its `undefined` replaced, if a fallback was given. The type that a caller expects
 * finds only `Expected` here: it is not taken for a fallback, and does not unroll `Value`.
 */
export type OrFallback<Value, Fallback, Expected, Trigger> =
  Probe<{ value: FallbackResult<Value, Fallback, Trigger> }, Trigger> extends (
    { probe: { value: infer Result } } | object
  ) ?
    Result
  : Expected;

type FallbackResult<Value, Fallback, Trigger> =
  GenericityNow<Fallback, Trigger> extends 'concrete' ? UndefinedReplaced<Value, Fallback>
  : ValueOrFallback<Value, Fallback, Trigger>;

type UndefinedReplaced<Value, Fallback> =
  [Fallback] extends [never] ? Value
  : Exclude<Value, undefined> | Exclude<Fallback, Exclude<Value, undefined>>;

/**
 * `generic` is what a wrapper may state as its result. One that hands on its own `fallback?: F`
 * gives `F | undefined`, and means `F` if there is one, and otherwise `Value` as it is.
 */
type ValueOrFallback<Value, Fallback, Trigger, Given = Subtracted<Fallback, undefined, Trigger>> = {
  concrete: UndefinedReplaced<Value, Given>;
  generic:
    | Given
    | (undefined extends Subtracted<Fallback | 0, Given, Trigger> ? Value
      : Exclude<Value, undefined>);
}[Genericity<Given>];
