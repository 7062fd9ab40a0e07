import type { Dotted, IsWide } from '../../core/path/path.js';
import type { Escape } from '../../core/syntax/escape.js';
import type { Token } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { AnyKey } from '../search/pattern-step.js';

/** The twin of `spellKey`. */
type SpellKey<Here extends Token> =
  Here extends AnyKey ?
    Here['text'] extends '*' ?
      string
    : `${number}`
  : Here['key'] extends number ? `${Here['key']}`
  : Here['key'] extends '0' | '*' | '**' ? `\\${Here['key']}`
  : Escape<Here['key'] & string, Dotted>;

/**
 * The paths that a pattern of an allow-list lets through.
 *
 * @example
 * ```ts
 * type Text = AllowedPath<'comments[*].text'>; // is `comments.${number}.text`
 * ```
 */
export type AllowedPath<Pattern extends string> =
  Pattern extends unknown ?
    IsWide<Pattern, Dotted> extends true ?
      Pattern
    : SpellTokens<Tokenize<Pattern, Dotted>>
  : never;

type SpellTokens<Tokens, Done extends string = ''> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    SpellTokens<After, `${Done}${SpellKey<Here>}${After extends [] ? '' : '.'}`>
  : Done;
