import { isObject } from '../../core/data/container.js';
import { isOpaque } from '../../core/data/leaves.js';
import { takesEmptyText } from '../input/blanks.js';
import { convertText, Expected } from '../input/convert-text.js';
import type { Shape } from '../shapes/shape.js';

/** A browser sends an empty file without a name for an input in which none was chosen. */
function isNoFile(value: unknown): boolean {
  return isObject(value) && isOpaque(value) && value.size === 0 && 'name' in value && !value.name;
}

/** Whether the place takes a file. A form that is not multipart sends a text there, which is no file. */
export function takesFile({ members }: Shape): boolean {
  return members.some(({ node }) => node && 'format' in node && node.format === 'binary');
}

export function isBlank(value: unknown, shape: Shape, canLackValue: boolean): boolean {
  return value === '' ? !takesEmptyText(shape, canLackValue) : isNoFile(value);
}

/** What one value means. Only a text is converted, and never into a list or a group. */
export function convertValue(value: unknown, shape: Shape): unknown {
  const converted = typeof value === 'string' ? convertText(value, shape) : value;
  const isContainer =
    converted instanceof Expected &&
    !converted.sentence &&
    (shape.allows('object') || !converted.kinds.length);
  return isContainer ?
      new Expected([...converted.kinds, 'given by its keys, since a text is not read as JSON'])
    : converted;
}
