// `string extends Key` finds `string`, but not a template such as `data-${string}`. A mapped type
// turns any such key into an index signature. An interface fits every set of optional keys, but
// never an index signature for a pattern, so it tells the two apart without visiting each key.
//
//   HasPattern<'a' | 'b'>               // false
//   HasPattern<'a' | `data-${string}`>  // true

/** Whether any of the keys stands for many. */
export type HasPattern<Key extends PropertyKey> =
  AnInterface extends { [_ in Key | keyof AnInterface]?: unknown } ? false : true;

interface AnInterface {
  [Symbol.unscopables]: true;
}
