import type { ToInteger } from '../../core/path/integer.js';
import type { SpecialChar } from '../../core/syntax/scan-type.js';
import type { IsAnyKey, NameOfKey } from './keys.js';

// The spellings that the fast path reads without the scanner.

/** A path in another syntax, with dots. If it has a dot of its own, an escape ends the fast path. */
export type WithDots<Text extends string, Separator extends string> =
  Text extends `${string}.${string}` ? '\\' : ReplaceSeparator<Text, Separator>;

type ReplaceSeparator<Text extends string, Separator extends string, Done extends string = ''> =
  Text extends `${infer Segment}${Separator}${infer Rest}` ?
    ReplaceSeparator<Rest, Separator, `${Done}${Segment}.`>
  : `${Done}${Text}`;

/** A segment that is not simply the key that it looks like: `0` is a number. */
export type NotPlainSegment = `${string}${SpecialChar}${string}` | '0';

/** Whether `Key` is such a segment. In a key list it is only a key. */
export type NeedsSplitting<Key, IsText> =
  IsText extends false ? false
  : Key extends NotPlainSegment ? true
  : false;

/** `'rows[0]'` gives `['rows', 0]`. It reads up to two indices, and no escape or name in brackets. */
export type SegmentKeys<Segment> =
  Segment extends '0' ? [0]
  : Segment extends `${infer Head}[${infer Row}][${infer Column}]` ?
    [...HeadKey<Head>, ToIndex<Row>, ToIndex<Column>]
  : Segment extends `${infer Head}[${infer Index}]` ? [...HeadKey<Head>, ToIndex<Index>]
  : [Unread];

type HeadKey<Text> =
  Text extends '' ? []
  : Text extends NotPlainSegment ? [Unread]
  : [Text & string];

type ToIndex<Text> =
  [ToInteger<Text>] extends [never] ? Unread
  : IsAnyKey<Text> extends true ? Unread
  : ToInteger<Text>;

/** Stands for a key that only the scanner reads. The fast path takes no step by a symbol. */
type Unread = symbol;

/** Counting along a key list costs the compiler less than taking it apart. */
export type NextPosition = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** The lengths that can be counted. As texts, because `any` passes for every number. */
export type FastLength = `${NextPosition[number]}`;

/** Whether a key is an integer, and not just `any`. */
export type IsIndex<Key> =
  // `IsAny`, written out, since every index of every call would pay for the alias.
  0 extends 1 & Key ? false
  : [ToInteger<NameOfKey<Key>>] extends [never] ? false
  : true;
