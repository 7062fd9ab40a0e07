import type { Step } from '../infer/step.js';
import type { No } from '../quirks/switch.js';
import type { Leaf } from '../../core/data/leaves.js';
import type { List } from '../infer/array-step.js';
import type { HasPrivateMembers, PatternKeys } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { Escape } from '../../core/syntax/escape.js';
import type { Malformed } from '../../core/syntax/token.js';
import type { KeysToOffer } from './completions.js';
import type { MissingKey, TextOf } from './missing-key.js';
import type { NearKey } from './near-key.js';

/** Names the bad key, where it was looked for and, if one is near, the key that was meant. */
export type MissingKeyMessage<At extends MissingKey, Syntax extends SyntaxOptions, IsText> =
  At['here'] extends Malformed ?
    `malformed path at '${At['here']['text']}'; close each bracket, or escape it with a backslash`
  : `${NoKeyText<At>}${IsKeyOfElements<At> extends true ? ElementHint<At, Syntax, IsText> : MissingKeyHint<At['node'], ShownName<At['here']>, Syntax, IsText>}`;

type IsKeyOfElements<At extends MissingKey> =
  [NonNullable<At['node']>] extends [infer Lists extends List] ?
    [Kind<Lists[number]>, HasPattern<ShownName<At['here']>>] extends (
      ['array' | 'object' | 'leaf', false]
    ) ?
      Step<Lists[number], ShownName<At['here']>>['found'] extends No ?
        false
      : true
    : false
  : false;

type ElementHint<At extends MissingKey, Syntax extends SyntaxOptions, IsText> =
  IsText extends true ?
    `; name an element, as in '${Shorten<`${TextOf<At['before']>}${At['here']['lead']}0${Syntax['separator']}${Escape<ShownName<At['here']>, Syntax>}`>}', or use getAll with *`
  : '; put an index before it, or use getAll with *';

export type NoKeyText<At extends MissingKey> =
  `no key '${ShownName<At['here']>}' ${WhereText<At['before']>}`;

/** A token's name as a message shows it. */
export type ShownName<Here> = Here extends { name: infer Name extends string } ? Name : '[symbol]';

type WhereText<Before> = Before extends [] ? 'at the root' : `in '${Shorten<TextOf<Before>>}'`;

type MissingKeyHint<Node, Name extends string, Syntax extends SyntaxOptions, IsText> =
  HasPattern<Name> extends true ? PlaceholderHint<Node>
  : [Name, Kind<Node> & ('array' | 'object')] extends ['*' | '**', never] ? KindHint<Kind<Node>>
  : Name extends '*' | '**' ? '; a wildcard needs getAll or findAll'
  : SpellingHint<Node, NearKey<Name, `${KeysToOffer<Node>}`, Syntax['separator']>, Syntax, IsText>;

type PlaceholderHint<Node, Key extends string | number = RecordKeys<Node>> =
  [Key] extends [never] ? '; only a record takes any key, so narrow it or use dynamic()'
  : `; this record's keys are '${Key}', so convert the key or use dynamic()`;

type RecordKeys<Node> = Node extends Leaf | List ? never : PatternKeys<keyof Node>;

type SpellingHint<Node, Near extends string, Syntax extends SyntaxOptions, IsText> =
  // Any one character is one edit away from an array's `0`.
  [Near] extends ['0'] ? NodeHint<Node, Kind<Node>>
  : `; did you mean '${IsText extends true ? Escape<Near, Syntax> : Near}'?`;

/** The hint where no key is near. */
type NodeHint<Node, Kinds> =
  'object' extends Kinds ?
    true extends HasHiddenMembers<Node> ? '; a private or protected member needs dynamic()'
    : [keyof Exclude<Node, Leaf>, KeysToOffer<Node>] extends [never, never] ?
      '; this type declares no keys, so give it a type or use dynamic()'
    : ''
  : KindHint<Kinds>;

type HasHiddenMembers<Node> = Node extends Leaf | List ? false : HasPrivateMembers<Node>;

type KindHint<Kinds> =
  [Kinds] extends ['leaf'] ? '; paths do not enter primitives, functions or built-ins'
  : [Kinds] extends ['array' | 'leaf'] ? '; an array has only its indices and length'
  : '';

/** Cuts a long path to its last three keys, so that the hint is not pushed out of sight. */
type Shorten<Text extends string> =
  Text extends `${string}.${string}.${string}.${string}.${string}.${string}` ? `…${LastThree<Text>}`
  : Text;

type LastThree<Text extends string> =
  Text extends `${string}.${infer Second}.${infer Third}.${infer Rest}` ?
    LastThree<`${Second}.${Third}.${Rest}`>
  : Text;
