import type { SyntaxOptions } from '../../src/core/path/path.js';
import { createGrammar } from '../../src/core/syntax/custom-grammar.js';
import { DOTTED } from '../../src/core/syntax/grammar.js';
import { wildcardFor } from '../../src/core/syntax/wildcards.js';
import type { Range, WrittenText } from './written-text.js';

/** How a key stands in its text: between separators, in brackets with or without a quote, or as all of it. */
export type Form = 'bare' | '[' | '"' | "'" | 'whole';

export interface Segment {
  readonly key: PropertyKey;
  readonly form: Form;
  /** The key's own characters in the file, if they are all written here. */
  readonly range: Range | undefined;
  /** For a bare key: the separator before it, if that is written here. */
  readonly separator?: Range | undefined;
}

export function wholeSegment(written: WrittenText, isPattern: boolean): Segment {
  const key = (isPattern && wildcardFor(written.text)) || written.text;
  return { key, form: 'whole', range: rangeOf(written, 0, written.text.length) };
}

/** The library's scanner gives no positions. So a key ends at the shortest prefix that yields it, and starts likewise. */
export function segmentsOf(
  written: WrittenText,
  syntax: SyntaxOptions,
  isPattern: boolean,
): Segment[] {
  const { text } = written;
  const grammar = syntax.separator === '.' && !syntax.trim ? DOTTED : createGrammar(syntax);
  const keysIn = (start: number, end: number): PropertyKey[] => {
    const keys = grammar.scan(text.slice(start, end), isPattern ? wildcardFor : undefined);
    return typeof keys === 'number' ? [] : keys;
  };

  let end = 0;
  return keysIn(0, text.length).map((key, position) => {
    const yields = (keys: PropertyKey[], count: number): boolean =>
      keys.length === count && keys.at(-1) === key;
    const previous = end;
    const length = typeof key === 'symbol' ? 1 : String(key).length;
    end += length;
    while (end < text.length && !yields(keysIn(0, end), position + 1)) end++;
    let start = end - length;
    while (start > previous && (text[start - 1] === '\\' || !yields(keysIn(start, end), 1))) {
      start--;
    }

    if (text[start] !== '[') {
      return {
        key,
        form: 'bare',
        range: rangeOf(written, start, end),
        separator: rangeOf(written, previous, start),
      };
    }
    const quote = text[start + 1];
    const form = quote === '"' || quote === "'" ? quote : '[';
    const margin = form === '[' ? 1 : 2;
    return { key, form, range: rangeOf(written, start + margin, end - margin) };
  });
}

function rangeOf({ sources }: WrittenText, start: number, end: number): Range | undefined {
  const units = sources.slice(start, end);
  const [head, tail] = [units[0], units.at(-1)];
  return head && tail && units.every(Boolean) ? { start: head.start, end: tail.end } : undefined;
}
