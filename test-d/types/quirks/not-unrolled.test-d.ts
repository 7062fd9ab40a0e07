// The search for a constraint does not look behind infer
import type { NotUnrolled } from '../../../src/types/quirks/not-unrolled.js';

type Choice<T> = T extends string ? 'a' : 'b';

export const unrolled = <T>(choice: Choice<T>): 'a' | 'b' => choice;
// @ts-expect-error only the bound is known
export const hidden = <T>(choice: NotUnrolled<Choice<T>, string>): 'a' | 'b' => choice;
