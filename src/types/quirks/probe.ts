// Generic code needs some answers at once, and a conditional type on a type parameter gives none.
// But inside an object type nothing counts as generic, so a test of such an object is decided
// straight away, and `infer` reads the properties of `T & object` through the constraint of `T`.
// Adding `| object` to the pattern makes the test true, so only the inference matters.
//
//   <T extends { value: 1 }>(): ValueOf<T, true> => 1;  // accepted; `T['value']` would refuse it
//
// `Trigger` is any type that is known only at the call, such as the path. The probe waits for it,
// or it would be decided where it is declared, for its own type parameters.

import type { Genericity } from './genericity.js';

export type Probe<Type, Trigger> = Trigger extends unknown ? { probe: Type & object } : never;

/** The property `value` of a type, or of its constraint. */
export type ValueOf<Holder, Trigger> =
  Probe<Holder, Trigger> extends { probe: { value: infer Value } } | object ? Value : never;

/** `Genericity`, as a plain `'concrete'` or `'generic'` that a conditional type can branch on. */
export type GenericityNow<Type, Trigger> = ValueOf<GenericityValues[Genericity<Type>], Trigger> &
  keyof GenericityValues;

type GenericityValues = {
  concrete: { value: 'concrete' };
  generic: { value: 'generic' };
};
