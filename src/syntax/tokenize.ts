import type { AnyPath, Dotted, IsWide, Keys, SyntaxOptions } from '../path/path.js';
import type { Scan, Special } from './scan-type.js';
import type { PlainToken, Token } from './token.js';

/** The type-level twin of `parse`. A key list with a union in it gives a union of token lists. */
export type Tokenize<Path extends AnyPath, Syntax extends SyntaxOptions> = Tokens<
  Path,
  Syntax
>[Form<Path, Syntax>];

interface Tokens<in out Path, in out Syntax extends SyntaxOptions> {
  0: SplitDotted<Path, '', []>;
  1: Path extends string ? Scan<Path, Syntax> : ListTokens<Path, []>;
  2: this[1];
  [generic: number]: unknown;
}

/**
 * `0` for a known string that splits at its dots, `2` for a path that is not known, and `1` for any
 * other. A generic path counts as `number`, so a table indexed with this is not unrolled for one.
 */
export type Form<Path, Syntax extends SyntaxOptions> =
  (
    IsPlain<Path, Syntax> extends true ? 0
    : IsWide<Path, Syntax> extends true ? 2
    : 1
  ) extends infer Known ?
    Known & number
  : never;

type IsPlain<Path, Syntax> =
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
