import { refuse } from '../errors/failure.js';
import type { SyntaxOptions } from '../path/path.js';
import { quoteForRegExp } from './escape.js';
import type { Grammar } from './grammar.js';
import { scan } from './scan.js';

/** An escape, or a key in brackets. Neither holds a separator, whatever its characters. */
const VERBATIM = /\\.|\[(?:"(?:\\.|[^\\"])*"?|'(?:\\.|[^\\'])*'?)?(?:\\.|[^\\\]])*]?/;

/** Rewrites a path with dots, so that there is still only one scanner. */
export function createGrammar({ separator, trim }: SyntaxOptions): Grammar {
  // Brackets and backslashes have a meaning already, and a digit would split an index.
  if (typeof separator !== 'string' || !/^[^\d\\[\]]+$/.test(separator)) {
    refuse([], 'A separator is one or more characters, without digits, brackets or backslashes');
  }
  const quoted = quoteForRegExp(separator);
  const padding = trim ? `|((?:(?!${quoted})[ \\t\\n\\r])+)` : '';
  const pieces = new RegExp(`(${quoted})|${VERBATIM.source}|\\.${padding}`, 'gs');

  return {
    separator,
    scan(path, special) {
      let dotted = '';
      let copied = 0;
      let keyStart = 0;
      const shifts: [dottedLength: number, copied: number][] = [];
      for (const { 0: piece, 1: isSeparator, 2: isPadding, index } of path.matchAll(pieces)) {
        const end = index + piece.length;
        const isAtEdge =
          index === keyStart ||
          end === path.length ||
          path[end] === '[' ||
          path.startsWith(separator, end);
        const rewritten =
          isSeparator ? '.'
          : piece === '.' ? '\\.'
          : isPadding && isAtEdge ? ''
          : piece;
        dotted += path.slice(copied, index) + rewritten;
        copied = end;
        if (isSeparator || piece.startsWith('[')) keyStart = end;
        shifts.push([dotted.length, copied]);
      }

      const scanned = scan(dotted + path.slice(copied), special);
      if (typeof scanned !== 'number') return scanned;
      const [dottedLength, original] = shifts.filter(([length]) => length <= scanned).pop() ?? [
        0, 0,
      ];
      return original + scanned - dottedLength;
    },
  };
}
