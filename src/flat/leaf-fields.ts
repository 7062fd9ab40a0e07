// One container's share of `Flatten`. It has no prefix yet, so it is cached wherever the container occurs.
import type { List } from '../types/infer/array-step.js';
import type { NoKeys } from '../types/infer/keys.js';
import type { Gap, HasPlainKeys, Padded, Spellings } from '../types/listing/container-branches.js';
import type { IsUrl, OwnShape } from '../types/listing/own-shape.js';
import type { HeldUnder, MayBeKept } from '../types/listing/own-values.js';
import type { Plan } from '../types/listing/listing-options.js';
import type { Entries, Entry } from '../types/listing/entries.js';
import type { Anything } from '../types/quirks/anything.js';
import type { HasPattern } from '../types/quirks/has-pattern.js';
import type { MatchedUnder } from './overlapping-keys.js';

/** A flat key and its value. Boxed, because `a.${string}` would absorb `a.b` in a union. */
export interface Field<Path = string, Value = unknown> {
  path: Path;
  value: Value;
}

/** The keys without a placeholder, by whether the result always has them or only may. */
export type KeysByPresence<Node, Within, How extends Plan, Leaf> = Merged<
  HasPlainKeys<Node, How['syntax']> extends true ?
    PlainKeys<Spellings<Node, How['syntax']>, Padded<Node>, Gap<Within>, Leaf>
  : SpeltKeys<SpeltFields<Entries<Node, How['syntax']>, Within, How, false>, Leaf>
>;

// Where every value is a leaf, as in a catalogue of messages, the keys are not looked at one by one.
type PlainKeys<Key extends string, Table extends Record<string, unknown>, Missing, Leaf> =
  'always' extends Presence<Table[Key] | Missing, Leaf> ? KeyGroups<Key, never>
  : KeyByKey<Key, Table, Missing, Leaf>;

type KeyByKey<Key extends string, Table extends Record<string, unknown>, Missing, Leaf> =
  Key extends unknown ? Filed<Key, Presence<Table[Key] | Missing, Leaf>> : never;

type SpeltKeys<Each extends Field, Leaf> =
  Each extends unknown ? Filed<Each['path'], Presence<Each['value'], Leaf>> : never;

/** Cached by the key's name, which many containers share. */
type Filed<Key, Present> =
  Present extends 'always' ? KeyGroups<Key & string, never> : KeyGroups<never, Key & string>;

type Merged<All extends KeyGroups> = KeyGroups<All['always'], All['maybe']>;

export interface KeyGroups<Always = string, Maybe = string> {
  always: Always;
  maybe: Maybe;
}

type Presence<Held, Leaf> =
  undefined extends Held ?
    [Whole<Held, Leaf>] extends [never] ?
      never
    : 'maybe'
  : [Entered<Held, Leaf>] extends [never] ? 'always'
  : [Whole<Held, Leaf>] extends [never] ? never
  : 'maybe';

export type ValueUnder<Within, Spelt extends string, How extends Plan, Leaf> = Whole<
  HeldUnder<Within, Spelt, How>,
  Leaf
>[0];

/**
 * The fields that are patterns: with `OnlyOwn`, those whose own key is one, and otherwise all, as
 * the prefix is. `Matched` is what the prefix, as a pattern, can also lead to.
 */
export type Patterns<Node, Matched, How extends Plan, Leaf, OnlyOwn> =
  HasPlainKeys<Node, How['syntax']> extends false ?
    Unambiguous<
      SpeltFields<Entries<Node, How['syntax']>, Node, How, OnlyOwn extends true ? true : boolean>,
      Matched,
      How,
      Leaf
    >
  : OnlyOwn extends true ? never
  : Unambiguous<PlainFields<Spellings<Node, How['syntax']>, Padded<Node>>, Matched, How, Leaf>;

type PlainFields<Key extends string, Table extends Record<string, unknown>> =
  Key extends unknown ? Field<Key, Table[Key]> : never;

type SpeltFields<Child, Within, How extends Plan, IsPattern> =
  Child extends Entry ?
    HasPattern<Child['spelt']> extends IsPattern ?
      Field<Child['spelt'], HeldUnder<Within, Child['spelt'], How>>
    : never
  : never;

/** The compiler intersects the patterns that match a key, so each must allow all that it matches. */
type Unambiguous<Each extends Field, Matched, How extends Plan, Leaf> =
  Each extends unknown ?
    IfEver<
      Each['path'],
      Allowing<Whole<Each['value'], Leaf>, MatchedUnder<Matched, Each['path'], How>, Leaf>
    >
  : never;

type Allowing<Own extends [unknown], Matched, Leaf> =
  Own extends unknown ?
    Anything extends Own[0] ? Own
    : [Entered<Own[0], Leaf>, AsLeaf<Matched, Leaf>] extends [never, Own[0] | undefined] ? Own
    : [unknown]
  : never;

type IfEver<Path, Value extends [unknown]> = Value extends unknown ? Field<Path, Value[0]> : never;

/** What a key holds when it is in the result, in a tuple; `never` if it is always entered or absent. */
type Whole<Held, Leaf> =
  Anything extends Held ? [Held]
  : [Entered<Held, Leaf>] extends [never] ? [Held]
  : [AsLeaf<Held, Leaf>] extends [undefined] ? never
  : [AsLeaf<Held, Leaf>];

type Entered<Held, Leaf> =
  Held extends Leaf ? never
  : IsUrl<Held> extends true ? never
  : Held;

/** The values of a type that `flatten` may keep whole. An empty container is one. */
type AsLeaf<Held, Leaf> =
  Anything extends Held ? unknown
  : Held extends Leaf ? Held
  : MayBeKept<Held, Leaf> extends true ? Held
  : (Held extends List ? [] : NoKeys) extends OwnShape<Held> ? Held
  : never;
