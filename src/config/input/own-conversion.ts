import { convertText, Expected } from './convert-text.js';
import { allowsValue, type Member } from '../shapes/members.js';
import type { Shape } from '../shapes/shape.js';

/**
 * What a place gets for a text from which we made `value`. A place that converts for itself may
 * expect the text: `(v) => v === 'true'` would turn our `true` into `false`.
 */
export function valueOrText(value: unknown, text: string, shape: Shape): unknown {
  if (!shape.convertsItself || value === text) return value;
  const keepsValue = (member: Member): boolean =>
    member.kind !== 'any' &&
    allowsValue(member, value) &&
    (member.converters ?? []).every((converter) => converter.leaves(value));
  if (!(value instanceof Expected) && shape.members.some(keepsValue)) return value;
  return acceptsItself(text, shape) ? text : value;
}

/** Whether a place converts for itself, and takes a text. */
export function acceptsItself(text: string, { members }: Shape): boolean {
  const outermost = new Set(members.map(({ converters }) => converters?.[0]));
  return [...outermost].some((converter) => converter?.accepts(text));
}

/** What an element of a list gets for its text. */
export function convertElement(text: string, shape: Shape): unknown {
  return valueOrText(convertText(text, shape), text, shape);
}
