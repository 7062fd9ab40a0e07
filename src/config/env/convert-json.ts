import { isPlainObject } from '../../core/data/container.js';
import { read } from '../../read/step.js';
import { chooseMembers } from '../shapes/discriminators.js';
import { typedValueOrText } from '../input/own-conversion.js';
import type { Shape } from '../shapes/shape.js';

/** JSON as its places should get it: one that converts for itself may expect a boolean or a number as text. */
export function forOwnConversions(json: unknown, union: Shape | undefined): unknown {
  if (!union?.schema.marked?.converters.length) return json;
  if (typeof json === 'boolean' || typeof json === 'number') {
    return typedValueOrText(json, union);
  }
  if (Array.isArray(json)) {
    return json.map((item, index) => forOwnConversions(item, union.element(index)));
  }
  if (!isPlainObject(json)) return json;
  const shape = chooseMembers(union, (key) => read(json, [key]));
  return Object.fromEntries(
    Object.entries(json).map(([key, child]) => [key, forOwnConversions(child, shape.field(key))]),
  );
}
