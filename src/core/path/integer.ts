/** The safe integer that a key spells canonically: `1e3`, `01` and `-0` are only names. */
export function toInteger(key: PropertyKey): number | undefined {
  const value = typeof key === 'string' && String(Number(key)) === key ? Number(key) : key;
  return Number.isSafeInteger(value) ? (value as number) : undefined;
}

export function isIndex(key: PropertyKey): boolean {
  return (toInteger(key) ?? -1) >= 0;
}

/** Whether a key counts from an array's end. No write takes it there, since `findIndex` gives -1 for "not found". */
export function isNegative(key: PropertyKey): boolean {
  return (toInteger(key) ?? 0) < 0;
}

/** The twin of `toInteger`: the integer, or `never`. A `${number}` placeholder counts as one. */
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
