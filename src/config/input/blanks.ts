// What an empty text means at a place.
import type { Keys } from '../../core/path/path.js';
import { acceptsItself } from './own-conversion.js';
import type { Shape } from '../shapes/shape.js';
import { allowsText } from '../shapes/string-rules.js';

/** A template with a base gives a typed result, in which no schema would report the `undefined`. */
export const BLANK_IN_TEMPLATE = 'has a blank before another element, and the template allows none';

const allowingEmpty = /* @__PURE__ */ new WeakMap<Shape, boolean>();

/**
 * Whether an empty text is a value here. A string that cannot be empty still gets one, for the
 * schema to object to, unless the place can do without a value.
 */
export function takesEmptyText(shape: Shape, canLackValue: boolean): boolean {
  if (shape.literals.includes('')) return true;
  return shape.allows('string') && (!canLackValue || allowsEmptyString(shape));
}

function allowsEmptyString(shape: Shape): boolean {
  const isAllowed =
    allowingEmpty.get(shape) ??
    (shape.members.some(({ kind, node }) => kind === 'string' && allowsText(node, '')) ||
      acceptsItself('', shape));
  allowingEmpty.set(shape, isAllowed);
  return isAllowed;
}

/** Whether a blank element can keep its place, as `null` or `undefined`. */
export function allowsHole(shape: Shape): boolean {
  return allowsNull(shape) || shape.allows('undefined');
}

/** What stands for "no value" at a place: `null` if the schema allows it there. */
export function holeAt(shape: Shape, keysToPlace: () => Keys): null | undefined {
  return allowsNull(shape) && !shape.schema.isNullUndefinedAt?.(keysToPlace()) ? null : undefined;
}

function allowsNull(shape: Shape): boolean {
  return shape.allows('null') || shape.literals.includes(null);
}
