// From its first `**` on, a pattern of `omit` or `updateAllIn` goes through collections.
import type { AnyPath, SyntaxOptions } from '../../core/path/path.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';

/** Marks a syntax, and the tokens that it gives from the first `**` on. */
export type Opening = { readonly opens: true };

/** The syntax for a pattern that makes a copy. Most have no `**`, and are spared the mark. */
export type CopyingSyntax<Pattern, Syntax extends SyntaxOptions> =
  [Extract<Pattern, `${string}**${string}` | readonly unknown[]>] extends [never] ? Syntax
  : Syntax & Opening;

export type PatternTokens<Pattern extends AnyPath, Syntax extends SyntaxOptions> =
  Syntax extends Opening ? MarkFromAnyDepth<Tokenize<Pattern, Syntax>> : Tokenize<Pattern, Syntax>;

type MarkFromAnyDepth<Tokens, Before extends unknown[] = []> =
  Tokens extends [infer Here, ...infer After] ?
    Here extends { quoted: false; key: '**' } ?
      [...Before, ...MarkEach<Tokens>]
    : MarkFromAnyDepth<After, [...Before, Here]>
  : Before;

type MarkEach<Tokens extends unknown[]> = { [Index in keyof Tokens]: Tokens[Index] & Opening };

/** The twin of `Contents`: a collection as the record or the array that a pattern takes it for. */
export type Opened<Node> =
  unknown extends Node ? Node
  : // `URLSearchParams` fits a map too.
  Node extends NamedValues<infer Value> ? Record<string, NonNullable<Value>>
  : Node extends ReadonlyMap<infer Key, infer Value> ? OpenedMap<Key, Value>
  : Node extends ReadonlySet<infer Member> ? Member[]
  : Node;

/** A key that is no string and no number has no name, but a wildcard matches it. */
type OpenedMap<Key, Value> =
  Record<Key & (string | number), Value> | ([Key] extends [string | number] ? never : Value[]);

/** `Headers`, `URLSearchParams` and `FormData`, which the compiler's `lib` may lack. */
export interface NamedValues<Value> {
  append(...args: never): void;
  forEach(...args: never): void;
  has(name: string): boolean;
  get(name: string): Value;
}
