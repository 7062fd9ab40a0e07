// The language cannot count a union, and `Bits` is too expensive to ask of every small one. When an object
// is checked against a discriminated union, the compiler tries the members of its property one by
// one, but only if there are at most 25. So a check that should always pass fails for a larger union.
//
//   IsFew<'a' | 'b'>  // true
//   IsFew<Letter>     // false, for the 26 letters

/** Whether a union without numbers has at most 24 members. */
export type IsFew<Union> =
  { member: Union | 0 } extends { member: Union } | { member: 0 } ? true : false;
