import type { DeclaredKeys } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { ReadableKeys } from '../infer/step.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { Escape } from '../../core/syntax/escape.js';
import type { MissingKey, TextOf } from './missing-key.js';

/** The valid paths at the level that failed, each starting with what was typed up to there. */
export type Completions<At extends MissingKey, Syntax extends SyntaxOptions> =
  // With a placeholder in front, a suggestion could match the very path that is being refused.
  HasPattern<TextOf<At['before']>> extends true ? never
  : `${TextOf<At['before']>}${At['here']['lead']}${InTypedStyle<At['here']['text'], `${KeysToOffer<At['node']>}`, Syntax>}`;

/** The keys that an editor completes: `0 | 'length'` for an array. */
export type KeysToOffer<Node> = (string | number) &
  (Node extends unknown ?
    Kind<Node> extends 'object' ? ReadableKeys<Node, DeclaredKeys<Node>>
    : Node extends readonly [] ? 'length'
    : Kind<Node> extends 'array' ? 0 | 'length' | (keyof Node & `${bigint}`)
    : never
  : never);

/** A key in the style that was typed: after `["`, the key `a` is `["a"]`. */
type InTypedStyle<Typed, Key extends string, Syntax extends SyntaxOptions> =
  Typed extends `['${string}` ? InQuotes<Key, "'">
  : Typed extends `["${string}` ? InQuotes<Key, '"'>
  : Typed extends `[${string}` ? InBrackets<Key>
  : Escape<Key, Syntax>;

type InBrackets<Key extends string> =
  Key extends '' | `${string}${'[' | ']' | '\\' | '.' | '"' | "'"}${string}` ? InQuotes<Key, '"'>
  : `[${Key}]`;

type InQuotes<
  Key extends string,
  Quote extends string,
> = `[${Quote}${Escape<Key, { separator: Quote }>}${Quote}]`;
