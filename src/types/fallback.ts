import type { Primitive } from 'type-fest';
import type { Settled } from './apparent.js';

/** Any value. Naming the primitives keeps a literal fallback from being widened. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with the primitives, it is `unknown`
export type AnyFallback = Primitive | {};

/**
 * The last parameter of `get`. It is optional through `void`: with a `?`, the compiler would drop
 * the fallback's own `undefined` before inferring it. The tuple keeps this name out of hovers.
 */
export type FallbackArgument<Fallback, Expected, Trigger> = [
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- see above
  Fallback | void | Shaped<Expected, Trigger>,
][0];

/**
 * `Expected` is the type that the caller expects of the result. Here it keeps a literal such as
 * `{ level: 'info' }` from being widened. A `View` that wraps another infers both from this name.
 */
type Shaped<Expected, Trigger> =
  [Expected, Trigger] extends [unknown, unknown] ? NoInfer<Expected & object> : never;

/** A wrapper that hands on its own `fallback?: F` gives `F | undefined`, and means `F`. */
export type Passed<
  Fallback,
  Trigger,
  Added = { concrete: never; generic: undefined }[Settled<Fallback, Trigger>],
> =
  (Trigger extends unknown ? { passed: Fallback } : never) extends (
    { passed: infer Own | Added } | object
  ) ?
    Own
  : never;

/** `Value` with its `undefined` replaced, if a fallback was given. */
export type OrFallback<Value, Fallback, Expected> =
  [Fallback] extends [never] ? Value
  : // Under another name, so that the type a caller expects is not taken for a fallback.
  [Fallback] extends [infer Given] ?
    Exclude<Value, undefined> | Exclude<Given, Exclude<Value, undefined>>
  : Expected;
