// Assignability ignores `readonly`, and takes types that look alike for one. Two conditional types
// that are deferred are related only if the types in their tests are identical, so comparing two
// generic functions asks the compiler's own, stricter question.
//
//   IsIdentical<{ a: 1 }, { readonly a: 1 }>  // false, though each extends the other

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they defer the conditions */
export type IsIdentical<One, Other> =
  (<Each>() => Each extends One ? 1 : 0) extends <Each>() => Each extends Other ? 1 : 0 ? true
  : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */
