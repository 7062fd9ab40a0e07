import { isPlainObject } from '../../core/data/container.js';
import { read } from '../../read/step.js';
import { withRequiredGroups } from '../input/required-groups.js';
import { chooseMembers } from '../shapes/discriminators.js';
import type { Shape } from '../shapes/shape.js';

/**
 * Settings as the schema should get them. Every row has its required groups, and a union that a later
 * source has switched loses the keys of its former member.
 */
export function completed(value: unknown, union: Shape | undefined): unknown {
  if (!union || union.isTemplate) return value;
  if (Array.isArray(value)) {
    return union.allows('array') ?
        value.map((item, index) => completed(item, union.element(index)))
      : value;
  }
  if (!isPlainObject(value) || !union.allows('object')) return value;
  const shape = chooseMembers(union, (key) => read(value, [key]));
  const entries = Object.entries(value).flatMap(([key, child]): [string, unknown][] => {
    const field = shape.field(key);
    return field || !union.field(key) ? [[key, completed(child, field)]] : [];
  });
  return withRequiredGroups(Object.fromEntries(entries), shape);
}
