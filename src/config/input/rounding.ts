import type { Shape } from '../shapes/shape.js';

/**
 * Whether a place would get another integer than the one that was written. A place that takes only
 * integers needs a safe one, since it cannot tell the others from their neighbours.
 */
export function isRounded(written: string, shape: Shape | undefined): boolean {
  if (losesDigits(written)) return true;
  const number = Number(written);
  if (!Number.isInteger(number) || Number.isSafeInteger(number)) return false;
  return shape !== undefined && shape.allows('integer') && !shape.allows('number');
}

/** Whether the text is an integer that a number would give back with other digits, as a long id is. */
export function losesDigits(written: string): boolean {
  const number = Number(written);
  return /^[+-]?\d+$/.test(written) && !Number.isSafeInteger(number) && String(number) !== written;
}
