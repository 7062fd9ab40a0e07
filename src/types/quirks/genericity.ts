// Nothing in the language tells a type parameter from a known type: a conditional type that asks is
// itself deferred. But while one is deferred, its constraint is the union of both its branches. With
// a test that is always true, a known type gets the first branch and a generic one gets both.
//
//   Genericity<string>  // 'concrete'
//   Genericity<T>       // acts as 'generic' when it indexes a table

import type { No, Switch, Yes } from './switch.js';

/** `'concrete'` for a known type, `'generic'` for one that depends on a type parameter. */
export type Genericity<Type> = Switch<'concrete', 'generic'>[[Type] extends [unknown] ? No : Yes];

/** The key for a flag in a table of `yes`, `no` and `generic`. `How` says whether the flag is known. */
export type FlagKey<Flag extends Yes, How extends 'concrete' | 'generic' = Genericity<Flag>> = {
  concrete: Switch<'no', 'yes'>[Flag];
  generic: 'generic';
}[How];
