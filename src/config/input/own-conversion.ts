import { convertText, Expected } from './convert-text.js';
import { allowsValue, type Member } from '../shapes/members.js';
import type { Shape } from '../shapes/shape.js';

/**
 * What a place gets for a text from which we made `value`. One that converts for itself gets the
 * text if it accepts it: `(v) => v === 'true'` would turn our `true` into `false`.
 */
export function valueOrText(value: unknown, text: string, shape: Shape): unknown {
  return chooseInput(value, text, shape, ({ converters }) => !converters?.length);
}

/** The same for a number or a boolean in JSON or a file, which stays if the place would leave it as it is. */
export function typedValueOrText(value: number | boolean, shape: Shape): unknown {
  return chooseInput(value, String(value), shape, ({ converters = [] }) =>
    converters.every((converter) => converter.leaves(value)),
  );
}

function chooseInput(
  value: unknown,
  text: string,
  shape: Shape,
  keeps: (member: Member) => boolean,
): unknown {
  if (!shape.convertsItself || value === text) return value;
  const isKept = (member: Member): boolean =>
    member.kind !== 'any' && allowsValue(member, value) && keeps(member);
  if (!(value instanceof Expected) && shape.members.some(isKept)) return value;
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
