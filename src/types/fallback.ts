import type { Primitive } from 'type-fest';

/** Any value. Naming the primitives keeps a literal fallback from being widened. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with the primitives, it is `unknown`
export type AnyFallback = Primitive | {};

/**
 * The optional last argument of `get`. `Fallback` is inferred from the other branch, because an
 * optional parameter would drop its `undefined`. `Expected` is the type that the caller expects of
 * the result, and keeps a literal such as `{ level: 'info' }` from being widened.
 */
export type FallbackArgument<Fallback, Expected> =
  [Fallback] extends [unknown] ? [fallback?: Fallback | NoInfer<Expected & object>] : Fallback[];

/** `Value` with its `undefined` replaced, if a fallback was given. */
export type OrFallback<Value, Fallback, Expected> =
  [Fallback] extends [never] ? Value
  : // Under another name, so that the type a caller expects is not taken for a fallback.
  [Fallback] extends [infer Given] ?
    Exclude<Value, undefined> | Exclude<Given, Exclude<Value, undefined>>
  : Expected;
