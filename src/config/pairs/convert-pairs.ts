import { convertText, Expected, takesEmptyText } from '../shapes/convert-text.js';
import type { Shape } from '../shapes/shape.js';

/** All that the pairs give for one place. */
export interface Repeats {
  readonly values: unknown[];
  /** Whether a name ended in `[]`. */
  appends: boolean;
}

export function isUnset(value: unknown, shape: Shape): boolean {
  if (value !== '') return value === undefined;
  // In a tuple, the values that follow would move.
  const element = shape.element(0);
  return !takesEmptyText(shape) && !shape.isTuple() && !(element && takesEmptyText(element));
}

/** One value, or the elements of a list. Where the shape has no list, the last value wins. */
export function convertRepeats(
  { values, appends }: Repeats,
  shape: Shape,
): { value: unknown } | { elements: unknown[] } | Expected {
  const last = values.at(-1);
  const value = convert(last, shape);
  // A file is one element of a list of files, and an array is the list itself.
  const isElement =
    value instanceof Expected ||
    (typeof last !== 'string' && last !== null && !Array.isArray(last) && shape.allows('array'));
  if (!shape.element(0) || (values.length === 1 && !appends && !isElement)) {
    return value instanceof Expected ? value : { value };
  }

  const elements = values.map((each, index) => {
    const element = shape.element(index);
    return element ? convert(each, element) : new Expected([`given at most ${index} times`]);
  });
  return elements.find((each) => each instanceof Expected) ?? { elements };
}

function convert(value: unknown, shape: Shape): unknown {
  const converted = typeof value === 'string' ? convertText(value, shape) : value;
  const isContainer =
    converted instanceof Expected && (shape.allows('object') || !converted.kinds.length);
  return isContainer ?
      new Expected([...converted.kinds, 'given by its keys, since a text is not read as JSON'])
    : converted;
}
