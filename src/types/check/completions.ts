import type { DeclaredKeys } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { ReadableKeys } from '../infer/step.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { Escape } from '../../core/syntax/escape.js';
import type { Miss, TextOf } from './missing-key.js';

/** The valid paths at the level that failed, each starting with what was typed up to there. */
export type Completions<At extends Miss, Syntax extends SyntaxOptions> =
  // With a placeholder in front, a suggestion could match the very path that is being refused.
  HasPattern<TextOf<At['before']>> extends true ? never
  : `${TextOf<At['before']>}${At['here']['lead']}${SpeltLike<At['here']['text'], `${KeysToOffer<At['node']>}`, Syntax>}`;

export type KeysToOffer<Node> = (string | number) &
  (Node extends unknown ?
    Kind<Node> extends 'object' ? ReadableKeys<Node, DeclaredKeys<Node>>
    : Node extends readonly [] ? 'length'
    : Kind<Node> extends 'array' ? 0 | 'length' | (keyof Node & `${bigint}`)
    : never
  : never);

type SpeltLike<Typed, Key extends string, Syntax extends SyntaxOptions> =
  Typed extends `['${string}` ? Quoted<Key, "'">
  : Typed extends `["${string}` ? Quoted<Key, '"'>
  : Typed extends `[${string}` ? Bracketed<Key>
  : Escape<Key, Syntax>;

type Bracketed<Key extends string> =
  Key extends '' | `${string}${'[' | ']' | '\\' | '.' | '"' | "'"}${string}` ? Quoted<Key, '"'>
  : `[${Key}]`;

type Quoted<
  Key extends string,
  Quote extends string,
> = `[${Quote}${Escape<Key, { separator: Quote }>}${Quote}]`;
