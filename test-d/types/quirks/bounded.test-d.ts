// A generic index takes what fits all its members, and gives any of them
import type { Bounded } from '../../../src/types/quirks/bounded.js';

export function between<T>(list: Bounded<keyof T, { paths: 'a' }>): string {
  'a' satisfies typeof list;
  // @ts-expect-error not certain
  'b' satisfies typeof list;
  // @ts-expect-error there may be more
  list satisfies 'a';
  return list;
}
