import { toInteger } from '../path/integer.js';

/** The keys of a path, or the position at which it stops following the grammar. */
type Scanned = PropertyKey[] | number;

/** May give another meaning to a key that is neither quoted nor escaped. */
type Meaning = (text: string) => PropertyKey | undefined;

/** `["text"]`, `['text']` or `[text]`. */
const BRACKETED = /\[(?:(["'])(?:\\.|(?!\1)[^\\])*\1|(?!["'])(?:\\.|[^\\[\]])+)]/sy;

/** Up to a dot or a bracket. After `\[` a `]` needs no escape, as dot-prop writes `size\[cm]`. */
const BARE = /(?:\\\[(?:\\.|[^\\.[])*|\\.|[^\\.[\]])*/sy;

/** Where a key is written, with its brackets and quotes. */
export type Span = [start: number, end: number];

/** The grammar of dotted paths; `Scan` is its twin. It adds each key's place to `spans`. */
export function scan(path: string, special?: Meaning, spans?: Span[]): Scanned {
  const keys: PropertyKey[] = [];
  // Most paths only need splitting at their dots, which is several times as fast as a pattern.
  const isPlain = !path.includes('[') && !path.includes(']') && !path.includes('\\');
  let start = 0;
  for (;;) {
    const isBracketed = path[start] === '[';
    let end: number;
    if (isPlain) end = path.indexOf('.', start);
    else {
      const form = isBracketed ? BRACKETED : BARE;
      form.lastIndex = start;
      if (!form.test(path)) return start;
      end = form.lastIndex;
    }
    if (end < 0) end = path.length;
    spans?.push([start, end]);
    const text = path.slice(start, end);
    keys.push(isBracketed ? bracketedKey(text.slice(1, -1), special) : bareKey(text, special));

    if (end === path.length) return keys;
    if (path[end] === '.') start = end + 1;
    else if (path[end] === '[') start = end;
    else return end;
  }
}

function bracketedKey(text: string, special?: Meaning): PropertyKey {
  const isQuoted = /^["']/.test(text);
  return isQuoted ? unescape(text.slice(1, -1)) : (toInteger(text) ?? bareKey(text, special));
}

function bareKey(text: string, special?: Meaning): PropertyKey {
  return text === '0' ? 0 : (special?.(text) ?? unescape(text));
}

function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\(.)/gs, '$1') : text;
}
