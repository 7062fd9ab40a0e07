/** What is left of a key or a name that must match: its letters in one case, without `_` and `-`. */
export function plainName(key: string): string {
  return key.toLowerCase().replace(/[_-]/g, '');
}
