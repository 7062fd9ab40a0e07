import type { SyntaxOptions } from '../path/path.js';
import type { Padding, SpecialChar } from './scan-type.js';

export function quoteForRegExp(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** Escapes an object's key so that it parses back as that one key, and never as an index or a wildcard. */
export function createEscaper({ separator, trim }: SyntaxOptions): (key: string) => string {
  const starts = [quoteForRegExp(separator)];
  // The end of a key can run into the separator after it: `A_` before `__`.
  for (let length = 1; length < separator.length; length++) {
    const ending = separator.slice(0, length);
    if ((ending + separator).startsWith(separator)) starts.push(`${quoteForRegExp(ending)}$`);
  }
  if (trim) starts.push('^[ \\t\\n\\r]|[ \\t\\n\\r]$');
  const needsEscape = new RegExp(`(?=[\\\\[\\]]|^(?:0|\\*\\*?)$|${starts.join('|')})`, 'g');
  return (key) => (trim || mayNeedEscape(key, separator) ? key.replace(needsEscape, '\\') : key);
}

// Few keys need an escape, and this loop rules the others out faster than a pattern can.
function mayNeedEscape(key: string, separator: string): boolean {
  const separatorStart = separator[0];
  for (let at = 0; at < key.length; at++) {
    const char = key[at];
    if (char === separatorStart || char === '[' || char === ']' || char === '\\') return true;
  }
  return key === '0' || key[0] === '*';
}

/** The twin of `createEscaper`, but for `0` and a `Star`, which a suggestion for a read can leave bare. */
export type Escape<Key extends string, Syntax extends SyntaxOptions> =
  Key extends MayNeedEscape<Syntax> ? EscapeEachChar<Key, Syntax> : Key;

/** A key that a pattern would take for a wildcard. */
export type Star = '*' | '**';

/** Covers every key that `Escape` changes, and a few that do not. */
export type MayNeedEscape<Syntax extends SyntaxOptions> =
  `${string}${SpecialChar | FirstChar<Syntax['separator']> | Padding<Syntax>}${string}`;

type FirstChar<Text> = Text extends `${infer Char}${string}` ? Char : never;

type EscapeEachChar<Text extends string, Syntax extends SyntaxOptions, Done extends string = ''> =
  Text extends `${infer Char}${infer Rest}` ?
    Char extends SpecialChar | ('' extends Done | Rest ? Padding<Syntax> : never) ?
      EscapeEachChar<Rest, Syntax, `${Done}\\${Char}`>
    : `${Text}${Syntax['separator']}` extends `${Syntax['separator']}${string}` ?
      EscapeEachChar<Rest, Syntax, `${Done}\\${Char}`>
    : EscapeEachChar<Rest, Syntax, `${Done}${Char}`>
  : `${Done}${Text}`;
