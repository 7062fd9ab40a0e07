import { isPlainObject } from '../../core/data/container.js';
import { kindOf, quote } from '../../core/errors/wording.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import { Limit } from '../../core/path/limits.js';
import { allowsValue } from '../shapes/members.js';
import { nearDeclared } from '../shapes/near-declared.js';
import { isRounded, losesDigits } from '../input/rounding.js';
import type { Shape } from '../shapes/shape.js';

/** Gives a problem's sentence. Only those that are listed are worked out. */
type Sentence = () => string;

/**
 * What is wrong with the keys and numbers of a JSON value, which may have been parsed from `text`.
 * A template may stand for a record, so it takes other keys. No schema follows it, so kinds are checked.
 */
export function problemsInJson(json: object, text: unknown, root: Shape): Sentence[] {
  const problems = new Map<string, Sentence>();
  const written = lostDigitsIn(text);

  /** `false` ends the search. A record's keys may be secrets, so `where` has `*` for them. */
  const visit = (
    value: unknown,
    shape: Shape | undefined,
    where: string,
    depth: number,
  ): boolean => {
    const below = (key: string): string => (where ? `${where}.${key}` : key);
    if (typeof value === 'number' && isRounded(written.get(value) ?? String(value), shape)) {
      problems.set(
        `number ${where}`,
        () => `has an integer at ${quote(where)} that would be rounded`,
      );
    }
    if (shape?.isTemplate && !shape.members.some((member) => allowsValue(member, value))) {
      problems.set(
        `kind ${where}`,
        () => `has ${kindOf(value)} at ${quote(where)}, where the template has another kind`,
      );
    }
    const isList = Array.isArray(value);
    if (!isList && !isPlainObject(value)) return true;

    for (const [key, child] of Object.entries(value)) {
      if (isForbiddenKey(key) || depth >= Limit.Depth) return false;
      const declared = isList ? undefined : shape?.declared().get(key);
      const next = isList ? shape?.element(Number(key)) : shape?.field(key);
      if (!isList && !next && shape?.allows('object') && !shape.isTemplate) {
        problems.set(`key ${quote(below(key))}`, () => {
          const near = nearDeclared(shape, key);
          return `has a key ${quote(below(key))} that is no setting${near ? `; did you mean ${quote(below(near))}?` : ''}`;
        });
      }
      if (!visit(child, next, below(declared ? key : '*'), depth + 1)) return false;
    }
    return true;
  };

  if (visit(json, root, '', 0)) return [...problems.values()];
  const kind = Array.isArray(json) ? 'a list' : 'an object';
  return [
    () => `must be ${kind} without the key '__proto__', and at most ${Limit.Depth} levels deep`,
  ];
}

/** How each number was written whose digits parsing has changed. Only the text still has them. */
function lostDigitsIn(text: unknown): Map<number, string> {
  if (typeof text !== 'string' || !/\d{16}/.test(text)) return new Map();
  const outsideStrings = text.replace(/\\./g, '').replace(/"[^"]*"/g, '');
  const numbers = outsideStrings.match(/[\d.e+-]+/gi) ?? [];
  return new Map(numbers.filter(losesDigits).map((digits) => [Number(digits), digits]));
}
