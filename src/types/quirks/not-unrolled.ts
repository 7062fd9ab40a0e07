// To find the constraint of a generic conditional type, the compiler unrolls all its branches, and
// every member of a table that is indexed with it. That would cost each project tens of thousands
// of instantiations. It does not look behind an `infer`, whose constraint is `unknown`.
//
//   With `Choice = T extends string ? 'a' : 'b'`, a `Choice` is an `'a' | 'b'`.
//   A `NotUnrolled<Choice, string>` is only a `string`.

/** `Type`. While that is generic, all that is known of it is `Bound`. */
export type NotUnrolled<Type, Bound = unknown> =
  [Type] extends [infer Known] ? Known & Bound : never;
