// A message that is made from a union is a union of messages, and the language cannot take one member
// of a union. But the members can be made the overloads of one function, and inference reads only the
// last overload. Which member that is differs between compilers.
//
//   OneMember<'a' | 'b'>  // 'a' or 'b', and not both

export type OneMember<Union> =
  [Union] extends [never] ? never
  : (Union extends unknown ? (overload: () => Union) => void : never) extends (
    (overload: infer All) => void
  ) ?
    All extends () => infer Last ?
      Last
    : never
  : never;
