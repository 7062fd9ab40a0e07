/**
 * What is left of a key or a name that must match: its letters in one case, without `_` and `-`.
 * One between two digits stays, since `1_12` is not `11_2`.
 */
export function plainName(key: string): string {
  return key
    .toLowerCase()
    .replace(/(?<=(\d?))[_-]+(?=(\d?))/g, (_, before, after) => (before && after ? '_' : ''));
}
