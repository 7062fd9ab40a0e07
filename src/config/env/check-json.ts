import { isPlainObject } from '../../core/data/container.js';
import { quote } from '../../core/errors/wording.js';
import { Limit } from '../../core/path/limits.js';
import { nearDeclared } from '../shapes/near-declared.js';
import type { Shape } from '../shapes/shape.js';

/** What is wrong with the keys of a JSON value. A template's are not checked, nor is what its lists hold. */
export function problemsInJson(json: unknown, root: Shape): string[] {
  const problems = new Set<string>();

  /** `false` ends the search. A record's keys may be secrets, so `where` has `*` for them. */
  const visit = (
    value: unknown,
    shape: Shape | undefined,
    where: string,
    depth: number,
  ): boolean => {
    const below = (key: string): string => (where ? `${where}.${key}` : key);
    if (typeof value === 'number' && isRounded(value, shape)) {
      problems.add(`has an integer at ${quote(where)} that would be rounded`);
    }
    const isList = Array.isArray(value) && !root.isTemplate;
    if (!isList && !isPlainObject(value)) return true;

    for (const [key, child] of Object.entries(value)) {
      if (key === '__proto__' || depth >= Limit.Depth) return false;
      const declared = isList ? undefined : shape?.declared().get(key);
      const next = isList ? shape?.element(Number(key)) : (declared ?? shape?.entry());
      if (!isList && !next && shape?.allows('object')) {
        const near = nearDeclared(shape, key);
        problems.add(
          `has a key ${quote(below(key))} that is no setting${near ? `; did you mean ${quote(below(near))}?` : ''}`,
        );
      }
      if (!visit(child, next, below(declared ? key : '*'), depth + 1)) return false;
    }
    return true;
  };

  const isSafe = visit(json, root.isTemplate ? undefined : root, '', 0);
  return isSafe ?
      [...problems]
    : [
        `must be ${Array.isArray(json) ? 'a list' : 'an object'} without the key '__proto__', and at most ${Limit.Depth} levels deep`,
      ];
}

function isRounded(value: number, shape: Shape | undefined): boolean {
  const takesOnlyIntegers = shape?.allows('integer') && !shape.allows('number');
  return Boolean(takesOnlyIntegers) && Number.isInteger(value) && !Number.isSafeInteger(value);
}
