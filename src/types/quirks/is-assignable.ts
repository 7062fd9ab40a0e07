// `[From] extends [To]` is put off as soon as either holds a type parameter, even `[T] extends [T]`.
// An object type never counts as generic, so a test of two of them is decided wherever the answer
// holds for every type argument.
//
//   <T>(): IsAssignable<T, T | undefined> => true;  // accepted

export type IsAssignable<From, To> = Typed<From> extends Typed<To> ? true : false;

export interface Typed<out Type> {
  type: Type;
}
