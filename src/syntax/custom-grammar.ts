import { quoteForRegExp } from './escape.js';
import { unescape, type Grammar } from './grammar.js';
import { refuse } from './parse.js';
import type { SyntaxOptions } from './path.js';

const PADDING = ' \\t\\n\\r';

export function createGrammar({ separator, trim }: SyntaxOptions): Grammar {
  // Brackets and backslashes have a meaning already, and a digit would split an index.
  if (typeof separator !== 'string' || !/^[^\d\\[\]]+$/.test(separator)) {
    refuse(
      [],
      'malformed',
      'a separator is one or more characters, without digits, brackets or backslashes',
    );
  }
  const notSeparator = `(?!${quoteForRegExp(separator)})`;
  const special = `\\\\[\\]${trim ? PADDING : ''}`;
  const padding = trim ? `(?:${notSeparator}[${PADDING}])*` : '';
  const character = `(?:\\\\.|${notSeparator}[^${special}])`;
  return {
    separator,
    special: new RegExp(`[${special}]`),
    bareKey: new RegExp(`${padding}((?:${padding}${character})*)${padding}`, 'sy'),
    decode: unescape,
  };
}
