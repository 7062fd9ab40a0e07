// `unknown extends T` is the usual test for `unknown` and `any`. Without `strict`, though, the
// compiler lets `unknown` pass for every object type whose keys are all optional. It never lets
// `void` pass for one.
//
//   unknown extends { a?: 1 }   // true without `strict`
//   Anything extends { a?: 1 }  // always false

/** It extends only `unknown` and `any`. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- see above
export type Anything = void | object;
