import type { AnyPath, Dotted, IsWide, Keys, SyntaxOptions } from '../path/path.js';
import type { NotUnrolled } from '../../types/quirks/not-unrolled.js';
import type { Scan, Special } from './scan-type.js';
import type { PlainToken, Token } from './token.js';

/** The type-level twin of `parse`. A key list with a union in it gives a union of token lists. */
export type Tokenize<Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ? Tokens<Path, Syntax>[Form<Path, Syntax>] : never;

interface Tokens<in out Path, in out Syntax extends SyntaxOptions> {
  dotted: SplitDotted<Path, '', []>;
  spelt: Path extends string ? Scan<Path, Syntax> : ListTokens<Path, []>;
  wide: this['spelt'];
  [generic: string]: unknown;
}

/**
 * `'dotted'` for a known string that splits at its dots, `'wide'` for a path that is not known, and
 * `'spelt'` for any other, which is read key by key. A generic path counts as `string`.
 */
export type Form<Path, Syntax extends SyntaxOptions> = NotUnrolled<EachForm<Path, Syntax>, string>;

type EachForm<Path, Syntax extends SyntaxOptions> =
  Path extends `${string}${Special}${string}` | LongPath | object ? OtherForm<Path, Syntax>
  : // Neither `string` nor an overlap of templates matches this.
  Path extends `${infer _Whole}` ?
    Syntax extends Dotted ?
      'dotted'
    : OtherForm<Path, Syntax>
  : OtherForm<Path, Syntax>;

/** Thirteen keys or more. Only the walk over tokens goes that deep into a generic type. */
type LongPath = `${ThreeKeys}${ThreeKeys}${ThreeKeys}${ThreeKeys}${string}`;

type ThreeKeys = `${string}.${string}.${string}.`;

type OtherForm<Path, Syntax extends SyntaxOptions> =
  IsWide<Path, Syntax> extends true ? 'wide' : 'spelt';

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
