import { isObject, isPlainObject } from '../../core/data/container.js';
import type { Keys } from '../../core/path/path.js';
import { allowsHole, holeAt } from '../input/blanks.js';
import { convertText, Expected } from '../input/convert-text.js';
import { kindOfJson } from '../shapes/members.js';
import { convertElement, valueOrText } from '../input/own-conversion.js';
import type { Shape } from '../shapes/shape.js';

/** The value that a variable means in a shape. Unlike a pair, it can give a whole list or group. */
export function convertVariable(given: unknown, shape: Shape, keys: () => Keys): unknown {
  // A bundler's environment has booleans and numbers among its texts, and a Worker's has parsed JSON.
  if (typeof given === 'boolean' || typeof given === 'number') {
    return convertVariable(String(given), shape, keys);
  }
  if (typeof given !== 'string') return fits(given, shape) ? given : new Expected(['text']);
  return valueOrText(convertWholeText(given, shape, keys), given, shape);
}

function convertWholeText(given: string, shape: Shape, keys: () => Keys): unknown {
  const scalar = convertText(given, shape);
  if (!(scalar instanceof Expected) || scalar.sentence) return scalar;

  const text = given.trim();
  const isJson = text.startsWith('[') || (text.startsWith('{') && shape.allows('object'));
  const value =
    isJson ? parseJson(text)
    : hasCommaForm(shape) ? splitList(text, shape, keys)
    : undefined;
  if (value instanceof Expected) return value;
  if (isObject(value) && fits(value, shape)) return value;
  return new Expected([
    ...scalar.kinds,
    ...(shape.allows('array') ? [describeList(shape)] : []),
    ...(shape.allows('object') ? ['an object, as JSON'] : []),
  ]);
}

function fits(value: unknown, shape: Shape): boolean {
  if (shape.allows('any')) return isObject(value);
  if (!Array.isArray(value)) {
    return isPlainObject(value) ? shape.allows('object') : value === null && shape.allows('null');
  }
  // No schema comes after a template, to find an element of the wrong kind.
  const kind = shape.isTemplate && kindOfElements(shape);
  const isOfKind = (item: unknown): boolean =>
    kindOfJson(item) === kind && item !== Infinity && item !== -Infinity;
  return shape.allows('array') && (!kind || value.every(isOfKind));
}

function splitList(text: string, shape: Shape, keys: () => Keys): unknown[] | Expected | undefined {
  const texts = text.split(',').map((item) => item.trim());
  while (texts.at(-1) === '') texts.pop();
  const items: unknown[] = [];
  for (const item of texts) {
    const element = shape.element(items.length);
    if (item) items.push(element ? convertElement(item, element) : new Expected([]));
    else if (element && allowsHole(element)) {
      items.push(holeAt(element, () => [...keys(), items.length]));
    } else if (shape.isTuple()) {
      return new Expected([], `has no item ${items.length}, and the later ones cannot move down`);
    }
  }
  const wrong = items.find((item) => item instanceof Expected);
  if (!wrong) return items;
  return wrong.sentence ? wrong : undefined;
}

function hasCommaForm(shape: Shape): boolean {
  const kind = kindOfElements(shape);
  return shape.allows('array') && kind !== 'object' && kind !== 'array';
}

/** The one kind of a list's elements, if they have one. */
function kindOfElements(shape: Shape): string | undefined {
  const element = shape.isTuple() ? undefined : shape.element(0);
  const kinds = [
    'string',
    'number',
    'integer',
    'boolean',
    'bigint',
    'array',
    'object',
    'literal',
    'any',
  ] as const;
  const [kind, other] = kinds.filter((each) => element?.allows(each));
  return other || kind === 'literal' || kind === 'any' ? undefined : kind;
}

function describeList(shape: Shape): string {
  const kind = kindOfElements(shape);
  const elements =
    kind ? ` of ${kind === 'array' ? 'list' : kind}s`
    : shape.isTemplate ? ''
    : ' of allowed values';
  return `a list${elements}, as JSON${hasCommaForm(shape) ? ' or separated by commas' : ''}`;
}

/** The parser's own error quotes the text. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
