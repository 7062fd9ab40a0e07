import type { Primitive } from 'type-fest';
import type { Unnamed } from '../quirks/unnamed.js';

/** Any value. Naming the primitives keeps a literal fallback from being widened. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with the primitives, it is `unknown`
export type AnyFallback = Primitive | {};

/** A fallback that fits the value adds nothing to its type, so `[]` gives no `never[]`. */
export type OrFallback<Value, Fallback> = Unnamed<
  Exclude<Value, undefined> | Exclude<Fallback, Exclude<Value, undefined>>
>;
