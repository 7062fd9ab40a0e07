// The paths of a generic type are not known, yet generic code may name those that are certain, and
// may use any of them as a string. No one type says both. A table that is indexed with a generic key
// does: it takes what fits every member that the key can mean, and gives what is in any of them.
//
//   With `List = Bounded<keyof T, { paths: 'a' }>`, 'a' is a `List`, 'b' is not, and a `List` is a string.

import type { Genericity } from './genericity.js';

/** `Exact` once that is known. Until then it lies between `Lower['paths']` and `Upper`. */
export type Bounded<Exact, Lower extends { paths: unknown }, Upper = string> = BoundedCases<
  Exact,
  Lower,
  Upper
>[{
  concrete: 'exact';
  generic: 'lower' | 'upper';
}[Genericity<Exact>]];

interface BoundedCases<in out Exact, in out Lower extends { paths: unknown }, in out Upper> {
  exact: Exact;
  lower: Lower['paths'];
  upper: Upper;
}
