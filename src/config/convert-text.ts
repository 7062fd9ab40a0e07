import { isPlainObject, type Container } from '../core/data/container.js';
import { Limit } from '../core/path/limits.js';
import { mergeLayer } from './merge.js';

/** Stands for a text that does not fit. It says what would, and nothing of the text, which may be a secret. */
export class Expected {
  constructor(readonly kind: string) {}
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The value that a variable means where the template has `example`. */
export function convert(text: unknown, example: unknown): unknown {
  // A bundler's environment has booleans and numbers among its texts.
  if (typeof text === 'boolean' || typeof text === 'number') return convert(String(text), example);
  if (typeof text !== 'string') return new Expected('text');
  if (typeof example === 'number') return toNumber(text.trim());
  if (typeof example === 'boolean') return toBoolean(text.trim());
  if (Array.isArray(example)) return toList(text.trim(), example[0]);
  return isPlainObject(example) ? toGroup(text) : text;
}

function toNumber(text: string): number | Expected {
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ?
      Number(text)
    : new Expected('a finite decimal number');
}

function toBoolean(text: string): boolean | Expected {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  if (/^(false|0|no|off)$/i.test(text)) return false;
  return new Expected('true, false, 1, 0, yes, no, on or off');
}

function toList(text: string, first: unknown): unknown[] | Expected {
  const kind = jsonKindOf(first);
  const hasCommaForm = kind !== 'object' && kind !== 'list';
  const items =
    text.startsWith('[') || !hasCommaForm ?
      parseJson(text)
    : text
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean)
        .map((item) => convert(item, first));
  const fits = (item: unknown): boolean =>
    !(item instanceof Expected) && (!kind || jsonKindOf(item) === kind);
  if (Array.isArray(items) && items.every(fits)) return items as unknown[];
  return new Expected(
    `a list${kind ? ` of ${kind}s` : ''}, as JSON${hasCommaForm ? ' or separated by commas' : ''}`,
  );
}

function jsonKindOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return 'list';
  if (isPlainObject(value)) return 'object';
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value) ?
      typeof value
    : undefined;
}

function toGroup(text: string): Container | Expected {
  const group = parseJson(text);
  if (!isPlainObject(group)) return new Expected('an object, as JSON');
  try {
    return mergeLayer(undefined, group);
  } catch {
    return new Expected(
      `an object without the key '__proto__', and at most ${Limit.Depth} levels deep`,
    );
  }
}

/** The parser's own error quotes the text. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
