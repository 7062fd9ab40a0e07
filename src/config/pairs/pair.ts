import type { Named } from '../input/given-tree.js';

/** A pair, or a part of one whose value is nested. */
export interface Pair extends Named {
  readonly value: unknown;
  /** Whether the value is an element: the name ends in `[]`, or the value came in an array. */
  readonly appends: boolean;
  readonly position: number;
  /** Whether the name was cut from a string such as `'db.port=1'`. */
  readonly isSplit: boolean;
}

export function partOf({ position }: Pair, value: unknown, appends = false): Pair {
  return { name: undefined, value, appends, position, isSplit: false };
}
