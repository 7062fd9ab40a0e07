import type { AnyPath, Dotted, IsWide, Keys, SyntaxOptions } from '../path/path.js';
import type { Scan, Special } from './scan-type.js';
import type { PlainToken, Token } from './token.js';

/** The type-level twin of `parse`. A key list with a union in it gives a union of token lists. */
export type Tokenize<Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ? Tokens<Path, Syntax>[Form<Path, Syntax>] : never;

interface Tokens<in out Path, in out Syntax extends SyntaxOptions> {
  0: SplitDotted<Path, '', []>;
  1: Path extends string ? Scan<Path, Syntax> : ListTokens<Path, []>;
  2: this[1];
  [generic: number]: unknown;
}

/**
 * `0` for a known string that splits at its dots, `2` for a path that is not known, and `1` for any
 * other. Through `infer`, a generic path counts as `number`, so that the compiler does not unroll
 * each member of a table that is indexed with this.
 */
export type Form<Path, Syntax extends SyntaxOptions> =
  EachForm<Path, Syntax> extends infer Known ? Known & number : never;

type EachForm<Path, Syntax extends SyntaxOptions> =
  Path extends `${string}${Special}${string}` | LongPath | object ? OtherForm<Path, Syntax>
  : string extends Path ? 2
  : Syntax extends Dotted ? 0
  : OtherForm<Path, Syntax>;

/** Thirteen keys or more. Only the walk over tokens goes that deep into a generic type. */
type LongPath = `${ThreeKeys}${ThreeKeys}${ThreeKeys}${ThreeKeys}${string}`;

type ThreeKeys = `${string}.${string}.${string}.`;

type OtherForm<Path, Syntax extends SyntaxOptions> = IsWide<Path, Syntax> extends true ? 2 : 1;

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
