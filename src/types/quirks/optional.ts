// From the argument of a parameter with a `?`, the compiler drops `undefined` before it infers, so
// a fallback that may be `undefined` would look like one that is not. A last parameter whose type
// includes `void` may be left out too, and its argument is inferred whole.
//
//   declare function take<Value = never>(value: Optional<Value>): Value;
//   take();                      // accepted
//   take(process.env.HOST);      // string | undefined

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- see above
export type Optional<Value> = Value | void;
