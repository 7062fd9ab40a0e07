import { misuse } from '../errors/failure.js';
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
    misuse('A separator is one or more characters, without digits, brackets or backslashes');
  }
  const quoted = quoteForRegExp(separator);
  const padding = trim ? `|((?:(?!${quoted})[ \\t\\n\\r])+)` : '';
  const pieces = new RegExp(`(${quoted})|${VERBATIM.source}|\\.${padding}`, 'gs');

  return {
    separator,
    scan(path, special, spans) {
      let dotted = '';
      let copied = 0;
      let keyStart = 0;
      const shifts: Shift[] = [];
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
        shifts.push({ dotted: dotted.length, original: copied, isDropped: !rewritten });
      }

      const scanned = scan(dotted + path.slice(copied), special, spans);
      for (const span of spans ?? []) {
        span[0] = inOriginal(shifts, span[0], 'start');
        span[1] = Math.max(span[0], inOriginal(shifts, span[1], 'end'));
      }
      return typeof scanned === 'number' ? inOriginal(shifts, scanned, 'start') : scanned;
    },
  };
}

/** Where a piece that was rewritten ends, in both texts. */
interface Shift {
  readonly dotted: number;
  readonly original: number;
  readonly isDropped: boolean;
}

/** A key starts after the padding that was dropped at an offset, and ends before it. */
function inOriginal(shifts: readonly Shift[], offset: number, side: 'start' | 'end'): number {
  const isBefore = ({ dotted, isDropped }: Shift): boolean =>
    dotted < offset || (dotted === offset && !(isDropped && side === 'end'));
  const { dotted = 0, original = 0 } = shifts.filter(isBefore).pop() ?? {};
  return original + offset - dotted;
}
