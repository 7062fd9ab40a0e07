import type { Dotted, IsWide } from '../../core/path/path.js';
import type { Escape, Star } from '../../core/syntax/escape.js';
import type { Token } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { GenericityNow } from '../../types/quirks/probe.js';
import type { AnyKey, NextNodes } from '../search/pattern-step.js';

/** The twin of the speller, for a key that is no wildcard. */
type SpellKey<Here extends Token> =
  Here['key'] extends number ? `${Here['key']}`
  : Here['key'] extends '0' | Star ? `\\${Here['key']}`
  : Escape<Here['key'] & string, Dotted>;

/** A wildcard has the brand of its record's keys, if there is one, or no function would take the path. */
type SpellWildcard<Node, Base extends string | number, Trigger> =
  GenericityNow<Node, Trigger> extends 'generic' ? `${Base}`
  : [BrandedKeys<Node, Base>] extends [never] ? `${Base}`
  : Placeholder<BrandedKeys<Node, Base>>;

// An intersection with `string` would be a new type, which TypeScript 5.4 does not take for the key.
type Placeholder<Key> = Key extends string | number ? `${Key}` : never;

type BrandedKeys<Node, Base> =
  Node extends object ? Extract<Extract<keyof Node, object>, Base> : never;

type NodeAfter<Node, Tokens> =
  Tokens extends [infer Here, ...infer After] ? NodeAfter<NextNodes<Node, Here, never>, After>
  : Node;

/**
 * The paths that a pattern of an allow-list lets through. `Schema` gives a record's keys their brand.
 *
 * @example
 * ```ts
 * type Text = AllowedPath<'comments[*].text'>; // is `comments.${number}.text`
 * ```
 */
export type AllowedPath<Pattern extends string, Schema = unknown> =
  Pattern extends unknown ?
    IsWide<Pattern, Dotted> extends true ?
      Pattern
    : SpellTokens<Schema, Tokenize<Pattern, Dotted>>
  : never;

type SpellTokens<Schema, Tokens, Before extends Token[] = [], Done extends string = ''> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    SpellTokens<
      Schema,
      After,
      [...Before, Here],
      `${Done}${SpellToken<Schema, Before, Here>}${After extends [] ? '' : '.'}`
    >
  : Done;

type SpellToken<Schema, Before, Here extends Token> =
  Here extends AnyKey ?
    SpellWildcard<NodeAfter<Schema, Before>, Here['text'] extends '*' ? string : number, Here>
  : SpellKey<Here>;
