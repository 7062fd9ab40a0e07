import type { AnyPath, Dotted, Keys, SyntaxOptions } from '../path/path.js';
import type { Scan, Special } from './scan-type.js';
import type { PlainToken, Token } from './token.js';

/** The type-level twin of `parse`. A key list with a union in it gives a union of token lists. */
export type Tokenize<Path extends AnyPath, Syntax extends SyntaxOptions> =
  IsPlain<Path, Syntax> extends true ? SplitDotted<Path, '', []>
  : Path extends string ? Scan<Path, Syntax>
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
