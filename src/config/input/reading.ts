// What the inputs at one place come to. Anything else is the place's value.
import type { Shape } from '../shapes/shape.js';

/** The inputs say nothing. */
export const UNSET: unique symbol = /* @__PURE__ */ Symbol('unset');

/** There is no value, and what the base has stays. A new element may keep its place. */
export const BLANK: unique symbol = /* @__PURE__ */ Symbol('blank');

/** Like `BLANK`, but what the base has goes. */
export const CLEARED: unique symbol = /* @__PURE__ */ Symbol('cleared');

/** The elements that came without an index. They are the whole list, or follow those with an index. */
export class Elements {
  constructor(
    readonly values: unknown[],
    /** Whether a blank has said that those with an index, too, are all that the list is to have. */
    readonly isWholeList = false,
  ) {}
}

export function isValue(reading: unknown): boolean {
  return reading !== UNSET && reading !== BLANK && reading !== CLEARED;
}

/** Where inputs land. */
export interface InputPlace {
  /** Without the members of a union that a discriminator has ruled out. */
  readonly shape: Shape;
  /** What the base, or the JSON of a group above, has here. */
  readonly held: unknown;
  /** Whether a key may be left out, or an element be a hole. */
  readonly isOptional: boolean;
}
