import type { ToInteger } from './integer.js';
import type { AnyPath, Dotted, Keys, SyntaxOptions } from './path.js';

/** One key of a path, with what messages and completions need to echo the user's spelling. */
export interface Token<Key = unknown, Lead = string, Text = string, Quoted = boolean> {
  /** As `parsePath` gives it: a number asks for an array where a parent is missing. */
  key: Key;
  /** What the key is looked up by. */
  name: Key extends number ? `${Key}` : Key;
  /** The separator and padding in front. */
  lead: Lead;
  text: Text;
  /** Quoted or escaped, so never a wildcard. */
  quoted: Quoted;
}

/** Ends a token list where the text stops following the grammar. */
export interface Malformed<Lead = string, Text = string> {
  lead: Lead;
  text: Text;
  malformed: true;
}

/** The type-level twin of `parse`. A key list with a union in it gives a union of token lists. */
export type Tokenize<Path extends AnyPath, Syntax extends SyntaxOptions> =
  IsPlain<Path, Syntax> extends true ? SplitDotted<Path, '', []>
  : Path extends string ? ScanKey<Path, Syntax, '', []>
  : ListTokens<Path, []>;

/** Whether a path is a known string that splits at its dots. */
export type IsPlain<Path, Syntax> =
  Path extends `${string}${Special}${string}` | object ? false
  : string extends Path ? false
  : Syntax extends Dotted ? true
  : false;

type SplitDotted<Text, Lead, Done extends unknown[]> =
  Text extends `${infer Head}.${infer Rest}` ?
    SplitDotted<Rest, '.', [...Done, PlainToken<Head, Lead>]>
  : [...Done, PlainToken<Text, Lead>];

type PlainToken<Text, Lead> = Token<Text extends '0' ? 0 : Text, Lead, Text, false>;

type ListTokens<List, Done extends unknown[]> =
  List extends readonly [infer Key, ...infer Rest extends Keys] ?
    Key extends unknown ?
      ListTokens<Rest, [...Done, ListToken<Key, Done extends [] ? '' : '.'>]>
    : never
  : Done;

type ListToken<Key, Lead> = Token<
  Key,
  Lead,
  Key extends string | number ? `${Key}` : '[symbol]',
  false
>;

export type Padding = ' ' | '\t' | '\n' | '\r';

type StartsWithPadding<Text, Syntax extends SyntaxOptions> =
  Syntax extends { trim: true } ?
    Text extends `${Syntax['separator']}${string}` ? false
    : Text extends `${Padding}${string}` ? true
    : false
  : false;

type SkipPadding<Text, Syntax extends SyntaxOptions> =
  [StartsWithPadding<Text, Syntax>, Text] extends [true, `${infer _Space}${infer Rest}`] ?
    SkipPadding<Rest, Syntax>
  : Text;

type ScanKey<Text, Syntax extends SyntaxOptions, Lead extends string, Done extends unknown[]> =
  [StartsWithPadding<Text, Syntax>, Text] extends [true, `${infer Space}${infer Rest}`] ?
    ScanKey<Rest, Syntax, `${Lead}${Space}`, Done>
  : (Text extends `[${infer Inside}` ? Bracketed<Inside, Lead> : Bare<Text, Syntax, Lead>) extends (
    [infer Found, infer After]
  ) ?
    SkipPadding<After, Syntax> extends infer Next ?
      Next extends '' ? [...Done, Found]
      : Next extends `${Syntax['separator']}${infer Rest}` ?
        ScanKey<Rest, Syntax, Syntax['separator'], [...Done, Found]>
      : Next extends `[${string}` ? ScanKey<Next, Syntax, '', [...Done, Found]>
      : [...Done, Malformed<Lead, Text>]
    : never
  : [...Done, Malformed<Lead, Text>];

export type Special = '[' | ']' | '\\';

type Bare<Text, Syntax extends SyntaxOptions, Lead> =
  // Most keys are plain, and can be taken whole.
  (
    Text extends `${infer Head}${Syntax['separator']}${infer Rest}` ?
      [Head, `${Syntax['separator']}${Rest}`]
    : [Text, '']
  ) extends [infer Head, infer After] ?
    Head extends (
      `${string}${Special | (Syntax extends { trim: true } ? Padding : never)}${string}`
    ) ?
      ReadUntil<Text, Syntax['separator'] | '[' | ']', Syntax> extends (
        [infer Key, infer Raw, infer Rest]
      ) ?
        [BareToken<Key, Raw, Lead>, Rest]
      : never
    : [PlainToken<Head, Lead>, After]
  : never;

type BareToken<Key, Raw, Lead> = Token<Raw extends '0' ? 0 : Key, Lead, Raw, HasEscape<Raw>>;

type HasEscape<Raw> = Raw extends `${string}\\${string}` ? true : false;

type Bracketed<Inside, Lead> =
  Inside extends `${infer Quote extends '"' | "'"}${infer Rest}` ?
    ReadUntil<Rest, Quote> extends (
      [infer Key, infer Raw extends string, `${Quote}]${infer After}`]
    ) ?
      [Token<Key, Lead, `[${Quote}${Raw}${Quote}]`, true>, After]
    : false
  : Inside extends `]${string}` ? false
  : ReadUntil<Inside, '[' | ']'> extends [infer Key, infer Raw extends string, `]${infer After}`] ?
    [
      Token<
        [ToInteger<Raw>] extends [never] ? Key : ToInteger<Raw>,
        Lead,
        `[${Raw}]`,
        HasEscape<Raw>
      >,
      After,
    ]
  : false;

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
    ReadUntil<Rest, Stop, Syntax, `${Key}${Char}`, `${Raw}\\${Char}`>
  : Text extends `${infer Char}${infer Rest}` ?
    ReadUntil<Rest, Stop, Syntax, `${Key}${Char}`, `${Raw}${Char}`>
  : // Only a trailing `${string}` placeholder is left.
    [`${Key}${string}`, `${Raw}${string}`, ''];
