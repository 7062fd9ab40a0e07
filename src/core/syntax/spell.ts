import type { SyntaxOptions } from '../path/path.js';
import { createEscaper } from './escape.js';

/** Spells one key for a place between separators. Only a whole number is spelt as an index. */
export type Speller = (key: string | number) => string;

export function createSpeller(syntax: SyntaxOptions): Speller {
  const escape = createEscaper(syntax);
  return (key) => (Number.isSafeInteger(key) ? String(key) : escape(String(key)));
}

export const spellDotted: Speller = /* @__PURE__ */ createSpeller({ separator: '.' });
