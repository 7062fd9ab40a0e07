import type { AnyPath, Dotted, IsWide, Keys, SyntaxOptions } from '../path/path.js';
import type { NotUnrolled } from '../../types/quirks/not-unrolled.js';
import type { Scan, SpecialChar } from './scan-type.js';
import type { PlainToken, Token } from './token.js';

/** The type-level twin of `parse`. A key list with a union in it gives a union of token lists. */
export type Tokenize<Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends unknown ? TokenizeCases<Path, Syntax>[PathForm<Path, Syntax>] : never;

interface TokenizeCases<in out Path, in out Syntax extends SyntaxOptions> {
  dotted: SplitDotted<Path, '', []>;
  scanned: Path extends string ? Scan<Path, Syntax> : ListTokens<Path, []>;
  wide: this['scanned'];
  [generic: string]: unknown;
}

/**
 * `'dotted'` for a known string that splits at its dots, `'wide'` for a path that is not known, and
 * `'scanned'` for any other, which is read key by key. A generic path counts as `string`.
 */
export type PathForm<Path, Syntax extends SyntaxOptions> = NotUnrolled<
  MemberForm<Path, Syntax>,
  string
>;

/** `PathForm` for one member of a union. */
type MemberForm<Path, Syntax extends SyntaxOptions> =
  Path extends `${string}${SpecialChar}${string}` | LongPath | object ? NonDottedForm<Path, Syntax>
  : // Neither `string` nor an overlap of templates matches this.
  Path extends `${infer _Whole}` ?
    Syntax extends Dotted ?
      'dotted'
    : NonDottedForm<Path, Syntax>
  : NonDottedForm<Path, Syntax>;

/** Thirteen keys or more. Only the walk over tokens goes that deep into a generic type. */
type LongPath = `${ThreeKeys}${ThreeKeys}${ThreeKeys}${ThreeKeys}${string}`;

type ThreeKeys = `${string}.${string}.${string}.`;

type NonDottedForm<Path, Syntax extends SyntaxOptions> =
  IsWide<Path, Syntax> extends true ? 'wide' : 'scanned';

/** `'a.b'` gives the tokens for `a` and `b`. */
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
