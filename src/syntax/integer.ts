/** Whether a key spells an integer canonically: `1e3`, `01` and `-0` are only names. */
export function isInteger(key: PropertyKey): boolean {
  const text = String(key);
  return Number.isSafeInteger(+text) && String(+text) === text;
}

export function isIndex(key: PropertyKey): boolean {
  return isInteger(key) && Number(key) >= 0;
}

/** The twin of `isInteger`: the integer, or `never`. A `${number}` placeholder counts as one. */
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
