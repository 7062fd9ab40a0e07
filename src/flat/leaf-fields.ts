// One container's share of `Flatten`. It has no prefix yet, so it is cached wherever the container occurs.
import type { List } from '../types/infer/array-step.js';
import type { NoKeys } from '../types/infer/keys.js';
import type {
  UndefinedIfLeaf,
  HasPlainKeys,
  Padded,
  SegmentsIn,
} from '../types/listing/container-branches.js';
import type { ConvertsItself, OwnPart } from '../types/listing/own-part.js';
import type { HeldUnder, MayBeKeptWhole } from '../types/listing/own-values.js';
import type { ListingOptions } from '../types/listing/listing-options.js';
import type { Entries, Entry } from '../types/listing/entries.js';
import type { Anything } from '../types/quirks/anything.js';
import type { HasPattern } from '../types/quirks/has-pattern.js';
import type { MatchedUnder } from './overlapping-keys.js';

/** A flat key and its value. Boxed, because `a.${string}` would absorb `a.b` in a union. */
export interface FlatField<Path = string, Value = unknown> {
  path: Path;
  value: Value;
}

/** The keys without a placeholder, by whether the result always has them or only may. */
export type KeysByPresence<Node, Within, How extends ListingOptions, Leaf> = MergedKeyGroups<
  HasPlainKeys<Node, How['syntax']> extends true ?
    PlainKeysByPresence<
      SegmentsIn<Node, How['syntax']>,
      Padded<Node>,
      UndefinedIfLeaf<Within>,
      Leaf
    >
  : FieldsByPresence<EntryFields<Entries<Node, How['syntax']>, Within, How, false>, Leaf>
>;

// Where every value is a leaf, as in a catalogue of messages, the keys are not looked at one by one.
type PlainKeysByPresence<Key extends string, Table extends Record<string, unknown>, Missing, Leaf> =
  'always' extends Presence<Table[Key] | Missing, Leaf> ? KeyGroups<Key, never>
  : EachKeyByPresence<Key, Table, Missing, Leaf>;

type EachKeyByPresence<Key extends string, Table extends Record<string, unknown>, Missing, Leaf> =
  Key extends unknown ? KeyInGroup<Key, Presence<Table[Key] | Missing, Leaf>> : never;

type FieldsByPresence<Each extends FlatField, Leaf> =
  Each extends unknown ? KeyInGroup<Each['path'], Presence<Each['value'], Leaf>> : never;

/** Cached by the key's name, which many containers share. */
type KeyInGroup<Key, Present> =
  Present extends 'always' ? KeyGroups<Key & string, never> : KeyGroups<never, Key & string>;

type MergedKeyGroups<All extends KeyGroups> = KeyGroups<All['always'], All['maybe']>;

export interface KeyGroups<Always = string, Maybe = string> {
  always: Always;
  maybe: Maybe;
}

/** Whether a key that holds this is `'always'` in the result, `'maybe'`, or `never`. */
type Presence<Held, Leaf> =
  undefined extends Held ?
    [WholeValue<Held, Leaf>] extends [never] ?
      never
    : 'maybe'
  : [EnteredMembers<Held, Leaf>] extends [never] ? 'always'
  : [WholeValue<Held, Leaf>] extends [never] ? never
  : 'maybe';

export type FlatValueUnder<
  Within,
  Segment extends string,
  How extends ListingOptions,
  Leaf,
> = WholeValue<HeldUnder<Within, Segment, How>, Leaf>[0];

/**
 * The fields that are patterns: with `OnlyOwn`, those whose own key is one, and otherwise all, as
 * the prefix is. `Matched` is what the prefix, as a pattern, can also lead to.
 */
export type PatternFields<Node, Matched, How extends ListingOptions, Leaf, OnlyOwn> =
  HasPlainKeys<Node, How['syntax']> extends false ?
    WidenedToMatches<
      EntryFields<Entries<Node, How['syntax']>, Node, How, OnlyOwn extends true ? true : boolean>,
      Matched,
      How,
      Leaf
    >
  : OnlyOwn extends true ? never
  : WidenedToMatches<
      PlainFields<SegmentsIn<Node, How['syntax']>, Padded<Node>>,
      Matched,
      How,
      Leaf
    >;

type PlainFields<Key extends string, Table extends Record<string, unknown>> =
  Key extends unknown ? FlatField<Key, Table[Key]> : never;

type EntryFields<Child, Within, How extends ListingOptions, IsPattern> =
  Child extends Entry ?
    HasPattern<Child['segment']> extends IsPattern ?
      FlatField<Child['segment'], HeldUnder<Within, Child['segment'], How>>
    : never
  : never;

/** The compiler intersects the patterns that match a key, so each must allow all that it matches. */
type WidenedToMatches<Each extends FlatField, Matched, How extends ListingOptions, Leaf> =
  Each extends unknown ?
    FieldIfPresent<
      Each['path'],
      OwnOrUnknown<WholeValue<Each['value'], Leaf>, MatchedUnder<Matched, Each['path'], How>, Leaf>
    >
  : never;

/** A pattern's own value if that covers all that the pattern matches, and otherwise `unknown`. */
type OwnOrUnknown<Own extends [unknown], Matched, Leaf> =
  Own extends unknown ?
    Anything extends Own[0] ? Own
    : [EnteredMembers<Own[0], Leaf>, MembersKeptWhole<Matched, Leaf>] extends (
      [never, Own[0] | undefined]
    ) ?
      Own
    : [unknown]
  : never;

type FieldIfPresent<Path, Value extends [unknown]> =
  Value extends unknown ? FlatField<Path, Value[0]> : never;

/** What a key holds when it is in the result, in a tuple; `never` if it is always entered or absent. */
type WholeValue<Held, Leaf> =
  Anything extends Held ? [Held]
  : [EnteredMembers<Held, Leaf>] extends [never] ? [Held]
  : [MembersKeptWhole<Held, Leaf>] extends [undefined] ? never
  : [MembersKeptWhole<Held, Leaf>];

type EnteredMembers<Held, Leaf> =
  Held extends Leaf ? never
  : ConvertsItself<Held> extends true ? never
  : Held;

/** The values of a type that `flatten` may keep whole. An empty container is one. */
type MembersKeptWhole<Held, Leaf> =
  Anything extends Held ? unknown
  : Held extends Leaf ? Held
  : MayBeKeptWhole<Held, Leaf> extends true ? Held
  : (Held extends List ? [] : NoKeys) extends OwnPart<Held> ? Held
  : never;
