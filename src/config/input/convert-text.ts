import { quote } from '../../core/errors/wording.js';
import { allowsText } from '../shapes/string-rules.js';
import { isRounded, losesDigits } from './rounding.js';
import type { Shape } from '../shapes/shape.js';

/** Stands for a text that does not fit. It says what would, and nothing of the text, which may be a secret. */
export class Expected {
  constructor(
    readonly kinds: readonly string[],
    /** The problem, if it is not that of a wrong kind. */
    readonly sentence?: string,
  ) {}

  get problem(): string {
    return this.sentence ?? `must be ${this.kinds.join(', or ')}`;
  }
}

const UNKNOWN_KIND =
  'may be a string, a number or a boolean, and the template does not say which; give it a default of its kind, or pass a schema';
const NO_TEXT =
  'is a date or another instance in the template, which no string can give; pass a schema that converts it';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+(\.0*)?(e\+?\d+)?$/i;
const MOST_LITERALS_SHOWN = 10;

/** The string, number, boolean or `null` that a text means in a shape. */
export function convertText(text: string, shape: Shape): unknown {
  const { literals } = shape;
  const trimmed = text.trim();
  if (literals.includes(text)) return text;
  const literal = literals.find((each) => typeof each !== 'string' && String(each) === trimmed);
  if (literal !== undefined) return literal;
  if (isOnlyText(text, shape)) return text;
  if (shape.allows('bigint') && /^[+-]?\d+$/.test(trimmed)) return BigInt(trimmed);

  // Where both are allowed, `1` is a count and not `true`.
  const number = toNumber(trimmed, shape);
  if (number !== undefined) return number;
  const flag = toBoolean(trimmed);
  if (flag !== undefined && (shape.allows('boolean') || literals.includes(flag))) return flag;
  if (trimmed === 'null' && shape.allows('null')) return null;
  if (shape.isTemplate && shape.allows('any') && (flag !== undefined || DECIMAL.test(trimmed))) {
    return new Expected([], UNKNOWN_KIND);
  }
  // What JSON Schema cannot describe, such as a date, comes last, and is the schema's to convert.
  if (shape.allows('string') || shape.allows('any')) return text;
  return shape.allows('instance') ?
      new Expected([], NO_TEXT)
    : new Expected(scalarKinds(shape, trimmed));
}

/** Whether a text need not be tried as anything else. A string's rules decide only if there is a choice. */
function isOnlyText(text: string, { members }: Shape): boolean {
  const strings = members.filter(({ kind }) => kind === 'string');
  const hasChoice = members.some(({ kind }) => kind !== 'string' && kind !== 'undefined');
  return strings.some(({ node }) => !hasChoice || allowsText(node, text));
}

function toNumber(text: string, shape: Shape): number | undefined {
  const number = DECIMAL.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(number) || isRounded(text, shape)) return undefined;
  const isInteger = WHOLE.test(text) && Number.isSafeInteger(number);
  const isAllowed =
    shape.allows('number') ||
    (isInteger && (shape.allows('integer') || shape.literals.includes(number)));
  return isAllowed ? number : undefined;
}

function toBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  return /^(false|0|no|off)$/i.test(text) ? false : undefined;
}

function scalarKinds(shape: Shape, text: string): string[] {
  const shown = shape.literals
    .slice(0, MOST_LITERALS_SHOWN)
    .map((literal) => (typeof literal === 'string' ? quote(literal) : String(literal)));
  if (shape.literals.length > shown.length) shown.push('…');
  const exactly = losesDigits(text) ? ' that needs no rounding' : '';
  return [
    shown.length > 1 ? `one of ${shown.join(', ')}` : shown[0],
    shape.allows('number') ?
      `a finite decimal number${exactly}`
    : (shape.allows('integer') || shape.allows('bigint')) && `an integer${exactly}`,
    shape.allows('boolean') && 'true, false, 1, 0, yes, no, on or off',
    shape.allows('null') && 'null',
  ].filter((kind) => typeof kind === 'string');
}
