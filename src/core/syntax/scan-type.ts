import type { ToInteger } from '../path/integer.js';
import type { SyntaxOptions } from '../path/path.js';
import type { Malformed, PlainToken, Token } from './token.js';

export type SpecialChar = '[' | ']' | '\\';

/** The characters that a syntax ignores around a key. */
export type Padding<Syntax> = Syntax extends { trim: true } ? ' ' | '\t' | '\n' | '\r' : never;

/** The twin of `scan`, for any separator. */
export type Scan<
  Text,
  Syntax extends SyntaxOptions,
  Lead extends string = '',
  Done extends unknown[] = [],
> =
  [StartsWithPadding<Text, Syntax>, Text] extends [true, `${infer Space}${infer Rest}`] ?
    Scan<Rest, Syntax, `${Lead}${Space}`, Done>
  : ReadKey<Text, Syntax, Lead> extends [infer Found, infer After] ?
    SkipPadding<After, Syntax> extends infer Next ?
      Next extends '' ? [...Done, Found]
      : Next extends `${Syntax['separator']}${infer Rest}` ?
        Scan<Rest, Syntax, Syntax['separator'], [...Done, Found]>
      : Next extends `[${string}` ? Scan<Next, Syntax, '', [...Done, Found]>
      : [...Done, Malformed<Lead, Text>]
    : never
  : [...Done, Malformed<Lead, Text>];

type StartsWithPadding<Text, Syntax extends SyntaxOptions> =
  Text extends `${Syntax['separator']}${string}` ? false
  : Text extends `${Padding<Syntax>}${string}` ? true
  : false;

type SkipPadding<Text, Syntax extends SyntaxOptions> =
  StartsWithPadding<Text, Syntax> extends true ?
    Text extends `${infer _Space}${infer Rest}` ?
      SkipPadding<Rest, Syntax>
    : Text
  : Text;

/** The token at the start of `Text` and the text after it, or `false`. */
type ReadKey<Text, Syntax extends SyntaxOptions, Lead> =
  Text extends `[${infer Quote extends '"' | "'"}${infer Inside}` ? ReadQuoted<Inside, Quote, Lead>
  : Text extends `[]${string}` ? false
  : Text extends `[${infer Inside}` ? ReadBracketed<Inside, Lead>
  : Text extends `${infer Head}${Syntax['separator']}${infer Rest}` ?
    ReadBare<Head, `${Syntax['separator']}${Rest}`, Syntax, Lead>
  : ReadBare<Text & string, '', Syntax, Lead>;

/** `ReadKey` after `["` or `['`. */
type ReadQuoted<Inside, Quote extends string, Lead> =
  ReadUntil<Inside, Quote> extends (
    [infer Key, infer Raw extends string, `${Quote}]${infer After}`]
  ) ?
    [Token<Key, Lead, `[${Quote}${Raw}${Quote}]`, true>, After]
  : false;

/** `ReadKey` after `[`. */
type ReadBracketed<Inside, Lead> =
  ReadUntil<Inside, '[' | ']'> extends [infer Key, infer Raw extends string, `]${infer After}`] ?
    [Token<IndexOr<Raw, Key>, Lead, `[${Raw}]`, HasEscape<Raw>>, After]
  : false;

/** The integer that `Raw` spells, or else `Key`. */
type IndexOr<Raw, Key> = [ToInteger<Raw>] extends [never] ? Key : ToInteger<Raw>;

// Most keys are all that comes before the separator, and need no reading by the character.
type ReadBare<Head extends string, After extends string, Syntax extends SyntaxOptions, Lead> =
  Head extends `${string}${SpecialChar | Padding<Syntax>}${string}` ?
    BareToken<ReadUntil<`${Head}${After}`, Syntax['separator'] | '[' | ']', Syntax>, Lead>
  : [PlainToken<Head, Lead>, After];

/** Makes a token of what `ReadUntil` gave. */
type BareToken<Read, Lead> =
  Read extends [infer Key, infer Raw, infer After] ?
    [Token<Raw extends '0' ? 0 : Key, Lead, Raw, HasEscape<Raw>>, After]
  : never;

type HasEscape<Raw> = Raw extends `${string}\\${string}` ? true : false;

/** Reads up to an unescaped `Stop`, and gives the key, its raw text and the rest. */
type ReadUntil<
  Text,
  Stop extends string,
  Syntax extends SyntaxOptions = { separator: Stop },
  Key extends string = '',
  Raw extends string = '',
> =
  SkipPadding<Text, Syntax> extends '' | `${Stop}${string}` ? [Key, Raw, Text]
  : Text extends '\\' ? [Key, Raw, Text]
  : Text extends `\\${infer Char}${infer Rest}` ?
    ReadUntil<Rest, StopAfterEscape<Char, Stop, Syntax>, Syntax, `${Key}${Char}`, `${Raw}\\${Char}`>
  : Text extends `${infer Char}${infer Rest}` ?
    ReadUntil<Rest, Stop, Syntax, `${Key}${Char}`, `${Raw}${Char}`>
  : // Only a trailing `${string}` placeholder is left.
    [`${Key}${string}`, `${Raw}${string}`, ''];

/** After `\[` in a bare key, a `]` needs no escape. Inside brackets it still closes them. */
type StopAfterEscape<Char, Stop extends string, Syntax extends SyntaxOptions> =
  ']' extends Syntax['separator'] ? Stop
  : Char extends '[' ? Exclude<Stop, ']'>
  : Stop;
