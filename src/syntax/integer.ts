/** The integer that a key spells canonically, or NaN: `1e3`, `01` and `-0` are only names. */
export function toInteger(key: PropertyKey): number {
  const text = String(key);
  const integer = +text;
  return Number.isSafeInteger(integer) && String(integer) === text ? integer : NaN;
}

/** The twin of `toInteger`, with `never` for NaN. A `${number}` placeholder counts as an integer. */
export type ToInteger<Key> =
  `${number}` extends Key ?
    Key extends `${number}` ?
      number
    : never
  : Key extends `${infer Whole extends bigint}` ?
    // Inference gives a literal only for a spelling that round-trips.
    bigint extends Whole ? never
    : Key extends `${infer Integer extends number}` ? Integer
    : never
  : never;
