import type { Escape } from '../syntax/escape.js';
import type { AnyPath, IsWide, Keys, SyntaxOptions } from '../syntax/path.js';
import type { Malformed, Tokenize } from '../syntax/tokens.js';
import type { List } from '../types/array-step.js';
import type { DeclaredKeys, HasPattern, Inherited } from '../types/keys.js';
import type { Kind } from '../types/kind.js';
import type { Step } from '../types/step.js';
import type { BadPath } from './bad-path.js';
import type { NearKey } from './near-key.js';
import type { Level, Miss, Trace } from './trace.js';

/** A `BadPath` for each member of `Path` that leads nowhere. */
export type Explain<Schema, Path extends AnyPath, Syntax extends SyntaxOptions, IsPattern = false> =
  Path extends unknown ?
    IsWide<Path, Syntax> extends true ?
      never
    : ExplainMiss<Trace<Schema, Tokenize<Path, Syntax>, IsPattern>, Path, Syntax>
  : never;

export type ExplainMiss<Traced, Path, Syntax extends SyntaxOptions> =
  Traced extends Miss<infer At> ?
    Path extends string ?
      BadPath<Message<At, Syntax, true>, Completions<At, `${KeysToOffer<At['node']>}`, Syntax>>
    : BadMember<At, Message<At, Syntax, false>, KeysToOffer<At['node']>>
  : never;

/** In a key list, the error and the completions land on the member that failed. */
type BadMember<At extends Level, Message, Suggestions> =
  At extends unknown ? readonly [...At['before'], BadPath<Message, Suggestions>, ...Keys] : never;

type KeysToOffer<Node> = (string | number) &
  (Node extends unknown ?
    Kind<Node> extends 'object' ? OwnKeys<Node, DeclaredKeys<Node>>
    : Node extends readonly [] ? 'length'
    : Kind<Node> extends 'array' ? 0 | 'length' | (keyof Node & `${bigint}`)
    : never
  : never);

export type OwnKeys<Node, Key> =
  [Key & Inherited] extends [never] ? Key
  : Key extends unknown ?
    Step<Node, Key extends number ? `${Key}` : Key>['found'] extends 0 ?
      never
    : Key
  : never;

type Completions<At extends Level, Key extends string, Syntax extends SyntaxOptions> =
  // With a placeholder in front, a suggestion could match the very path that is being refused.
  HasPattern<At['typed']> extends true ? never
  : `${At['typed']}${At['here']['lead']}${At['here']['text'] extends `[${infer Inside}` ? InBrackets<Key, Inside> : Escape<Key, Syntax>}`;

type InBrackets<Key extends string, Inside> =
  Key extends `${string}\\${string}` ? `[${Escape<Key, { separator: '"' }>}]`
  : Inside extends `${infer Quote extends '"' | "'"}${string}` ? Quoted<Key, Quote>
  : Key extends '' | `${string}${'[' | ']' | '"' | "'"}${string}` ? Quoted<Key, '"'>
  : `[${Key}]`;

type Quoted<
  Key extends string,
  Quote extends string,
> = `[${Quote}${Escape<Key, { separator: Quote }>}${Quote}]`;

type Message<At extends Level, Syntax extends SyntaxOptions, IsText> =
  At['here'] extends Malformed ?
    `malformed path at '${At['here']['text']}'; close each bracket, or escape it with a backslash`
  : `no key '${NameOf<At>}' ${Where<At>}${Hint<At, NearKey<NameOf<At>, `${KeysToOffer<At['node']>}`, Syntax['separator']>, Syntax, IsText>}`;

type NameOf<At extends Level> =
  At['here'] extends { name: infer Name extends string } ? Name : At['here']['text'];

type Where<At extends Level> =
  At['before'] extends [] ? 'at the root' : `in '${Shorten<At['typed']>}'`;

type Hint<At extends Level, Near, Syntax extends SyntaxOptions, IsText> =
  HasPattern<NameOf<At>> extends true ?
    '; only a record takes any key, so narrow it or use dynamic()'
  : [Exclude<Near, '0'>] extends [never] ? KindHint<Kind<At['node']>>
  : `; did you mean '${IsText extends true ? Escape<Near & string, Syntax> : Near & string}'?`;

type KindHint<Kinds> =
  [Kinds] extends ['leaf'] ? '; paths do not enter primitives, functions or built-ins'
  : [Kinds] extends ['array' | 'leaf'] ? '; an array has only its indices and length'
  : '';

/** Keeps the last 40 characters, so that the hint is not pushed out of sight. */
export type Shorten<Text extends string, Cut extends string = ''> =
  DropTen<DropTen<DropTen<DropTen<Text>>>> extends '' ? `${Cut}${Text}`
  : Text extends `${string}.${infer Rest}` ? Shorten<Rest, '…'>
  : `${Cut}${Text}`;

type DropTen<Text> =
  Text extends (
    `${infer _0}${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${infer _7}${infer _8}${infer _9}${infer Rest}`
  ) ?
    Rest
  : '';
