import type { SyntaxOptions } from '../path/path.js';
import { createEscaper } from './escape.js';
import { wildcardFor } from './wildcards.js';

/**
 * What a key is spelt for. Users have stored all three, so none can give way to another.
 *
 * - `path` reads back as the same key. An object's key `0` is `\0`, and a star is `*`.
 * - `pattern` is no wildcard to `pick` or `omit` either, so a star is `\*`.
 * - `field` leaves `0` bare. Yup gives an index as a string, and a first row is far commoner than
 *   an object's key 0.
 */
type Spelling = 'path' | 'pattern' | 'field';

/** Spells one key for a place between separators. Only a whole number is spelt as an index. */
export type Speller = (key: string | number, spelling: Spelling) => string;

export function createSpeller(syntax: SyntaxOptions): Speller {
  const escape = createEscaper(syntax);
  return (key, spelling) => {
    if (typeof key === 'number') {
      return Number.isSafeInteger(key) ? String(key) : escape(String(key));
    }
    if (spelling === 'field' && key === '0') return key;
    return spelling === 'pattern' && wildcardFor(key) ? `\\${key}` : escape(key);
  };
}

export const spellDotted: Speller = /* @__PURE__ */ createSpeller({ separator: '.' });
