// `[From] extends [To]` is deferred as soon as either holds a type parameter, even `[T] extends [T]`.
// An object type never counts as generic, so a test of two of them is decided wherever the answer
// holds for every type argument.
//
//   <T>(): IsAssignable<T, T | undefined> => true;  // accepted

export type IsAssignable<From, To> = Wrapped<From> extends Wrapped<To> ? true : false;

/** Puts a type inside an object type, where it does not count as generic. */
export interface Wrapped<out Type> {
  type: Type;
}
