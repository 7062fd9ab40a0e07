// A flat key with a placeholder is a template pattern, and a placeholder also matches dots. With
// `Record<string, { id: string; lead: { id: number } }>`, the pattern `${string}.id` matches
// `red.lead.id` too. So a pattern is followed as the compiler matches it: `${string}` stands for the
// record's values and everything below them, and `id` then finds both the string and the number.
import type { Descendants, Descent } from '../types/infer/descendants.js';
import type { HeldUnder, OwnPartsIn, EnteredParts } from '../types/listing/own-values.js';
import type { ListingOptions } from '../types/listing/listing-options.js';
import type { Entries, Entry } from '../types/listing/entries.js';
import type { Anything } from '../types/quirks/anything.js';
import type { HasPattern } from '../types/quirks/has-pattern.js';

/** Every value whose flat key can go on with text that matches `Segment`. */
export type MatchedUnder<Within, Segment extends string, How extends ListingOptions> =
  HasPattern<Segment> extends false ? HeldUnder<Within, Segment, How>
  : Segment extends `${number}` ? HeldUnder<Within, Segment, How> | DecimalMatches<Within, How>
  : | Descendants<HeldUnder<Within, Segment, How>, FlatDescent<How>>
    | EscapedKeyTails<EnteredParts<Within>, How>;

/** `${number}` also matches two keys that read as one number: `0.1`, `0.` and `.1`. */
type DecimalMatches<Within, How extends ListingOptions> = FractionMatches<
  OwnPartsIn<HeldUnder<Within, `${number}`, How> | HeldUnder<Within, '', How>, How['leaf']>,
  How
>;

type FractionMatches<Within, How extends ListingOptions> =
  HeldUnder<Within, `${number}`, How> | HeldUnder<Within, '', How>;

interface FlatDescent<How extends ListingOptions> extends Descent {
  children: FlatChildren<EnteredParts<OwnPartsIn<this['nodes'], How['leaf']>>, How>;
}

type FlatChildren<Entered, How extends ListingOptions> =
  Anything extends Entered ? unknown
  : Extract<Entries<Entered, How['syntax']>, Entry>['value'] | EscapedKeyTails<Entered, How>;

/** To the compiler, the escaped key `a\.b` looks like a key `b` one level down. */
export type EscapedKeyTails<Entered, How extends ListingOptions> = EscapedKeyTail<
  Entries<Entered, How['syntax']>,
  How['syntax']['separator']
>;

/** The entry `a\.b` with a `number` gives `{ b: number }`. */
type EscapedKeyTail<Child, Separator extends string> =
  Child extends Entry<`${string}${Separator}${infer Rest}`, infer Value> ?
    Rest extends `${string}${Separator}${string}` ?
      EscapedKeyTail<Entry<Rest, Value>, Separator>
    : Record<Rest, Value>
  : never;
