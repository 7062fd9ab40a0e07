import type { SyntaxOptions } from '../../../src/core/path/path.js';
import { createGrammar } from '../../../src/core/syntax/custom-grammar.js';
import { DOTTED, type Grammar } from '../../../src/core/syntax/grammar.js';
import type { Span } from '../../../src/core/syntax/scan.js';
import { wildcardFor } from '../../../src/core/syntax/wildcards.js';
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

/** There is none if the text is malformed. */
export function segmentsOf(
  written: WrittenText,
  syntax: SyntaxOptions,
  isPattern: boolean,
): Segment[] {
  const { text } = written;
  const spans: Span[] = [];
  const keys = grammarFor(syntax).scan(text, isPattern ? wildcardFor : undefined, spans);
  if (typeof keys === 'number') return [];

  return spans.map(([start, end], position) => {
    const key = keys[position] as PropertyKey;
    if (text[start] !== '[') {
      return {
        key,
        form: 'bare',
        range: rangeOf(written, start, end),
        separator: rangeOf(written, spans[position - 1]?.[1] ?? 0, start),
      };
    }
    const quote = text[start + 1];
    const form = quote === '"' || quote === "'" ? quote : '[';
    const margin = form === '[' ? 1 : 2;
    return { key, form, range: rangeOf(written, start + margin, end - margin) };
  });
}

/** Where the last key ends that the scanner could read. */
export function wellFormedLength(text: string, syntax: SyntaxOptions): number {
  const spans: Span[] = [];
  grammarFor(syntax).scan(text, undefined, spans);
  return spans.at(-1)?.[1] ?? 0;
}

function grammarFor(syntax: SyntaxOptions): Grammar {
  return syntax.separator === '.' && !syntax.trim ? DOTTED : createGrammar(syntax);
}

function rangeOf({ sources }: WrittenText, start: number, end: number): Range | undefined {
  const units = sources.slice(start, end);
  const [head, tail] = [units[0], units.at(-1)];
  return head && tail && units.every(Boolean) ? { start: head.start, end: tail.end } : undefined;
}
