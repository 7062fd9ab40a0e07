import type { Gap } from '../types/listing/container-branches.js';
import type { LevelIn, NodeOf, ParentOf, PrefixOf, SpeltOf } from '../types/listing/frame.js';
import type { Inside } from '../types/listing/own-values.js';
import type { Plan } from '../types/listing/listing-options.js';
import type { Anything } from '../types/quirks/anything.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import type { ClashingAtLimit } from './cut-at-depth.js';
import type { Field, KeyGroups, KeysByPresence, Patterns, ValueUnder } from './leaf-fields.js';
import type { MatchedUnder } from './overlapping-keys.js';

/**
 * The record for a survey. What a pattern can match follows from its parent's, which the compiler has
 * cached because the levels are taken in order.
 */
export type FlatRecord<
  Levels,
  Top,
  How extends Plan,
  Above extends 0[] = [],
  Found extends Parts = never,
> =
  `${Above['length']}` extends keyof Levels ?
    FlatRecord<
      Levels,
      Top,
      How,
      [...Above, 0],
      // At the last level that `depth` allows, everything is a leaf.
      | Found
      | PartsOf<
          LevelIn<Levels, Above['length']>,
          Top,
          How,
          [...Above, 0]['length'] extends How['depth'] ? unknown : How['leaf']
        >
      // `never`, which stands for no limit, passes this test too.
      | ([How['depth']] extends [[...Above, 0]['length']] ? never
        : CutParts<LevelIn<Levels, Above['length']>, Top, How>)
    >
  : Joined<Found['named'], Found['patterns'], How>;

/** What one container adds to the record. */
interface Parts<Named = Share, Fields = Field> {
  named: Named;
  patterns: Fields;
}

/** A container's keys without a placeholder. Their values are worked out when they are used. */
interface Share<
  Prefix extends string = string,
  Own extends KeyGroups = KeyGroups,
  Within = unknown,
  Leaf = unknown,
> {
  prefix: Prefix;
  always: `${Prefix}${Own['always']}`;
  maybe: `${Prefix}${Own['maybe']}`;
  within: Within;
  leaf: Leaf;
}

/** Where a type recurs, is untyped or is too large, the listing stops and the data goes on. */
type PartsOf<Level, Top, How extends Plan, Leaf> =
  Level extends unknown ? PartsAt<Level, PrefixOf<Level>, NodeOf<Level>, Top, How, Leaf> : never;

type PartsAt<Level, Prefix extends string, Node, Top, How extends Plan, Leaf> =
  IsUnlisted<Node> extends true ? Parts<never, Field<`${Prefix}${string}`>>
  : Prefix extends Level['label' & keyof Level] ?
    PlainParts<Prefix, Node, Node | Gap<Top> | Level['gap' & keyof Level], How, Leaf>
  : Parts<never, Prefixed<Prefix, Patterns<Node, MatchedAt<Level, Top, How>, How, Leaf, false>>>;

type PlainParts<Prefix extends string, Node, Within, How extends Plan, Leaf> = Parts<
  Share<Prefix, KeysByPresence<Node, Within, How, Leaf>, Within, Leaf>,
  Prefixed<Prefix, Patterns<Node, Node, How, Leaf, true>>
>;

/** Under a `depth`, some patterns come again as `unknown`. Equal patterns have their values united. */
type CutParts<Level, Top, How extends Plan> =
  Level extends unknown ?
    IsUnlisted<NodeOf<Level>> extends true ?
      never
    : Parts<
        never,
        Prefixed<PrefixOf<Level>, ClashingAtLimit<OwnPatterns<Level, How>, Level, Top, How>>
      >
  : never;

type OwnPatterns<Level, How extends Plan> = Patterns<
  NodeOf<Level>,
  NodeOf<Level>,
  How,
  How['leaf'],
  PrefixOf<Level> extends Level['label' & keyof Level] ? true : false
>;

type IsUnlisted<Node> =
  [Node] extends [never] ? true
  : Anything extends Node ? true
  : false;

type Prefixed<Prefix extends string, Each extends Field> =
  Each extends unknown ? Field<`${Prefix}${Each['path']}`, Each['value']> : never;

type MatchedAt<Level, Top, How extends Plan> =
  Level extends unknown ?
    'parent' extends keyof Level ?
      MatchedAt<ParentOf<Level>, Top, How> extends infer Above ?
        Inside<MatchedUnder<Above, SpeltOf<Level>, How>, How['leaf']>
      : never
    : Top
  : never;

type Joined<Named extends Share, Pattern extends Field, How extends Plan> =
  [Pattern['path']] extends [never] ? Properties<Named, How>
  : [Named['always'] | Named['maybe']] extends [never] ? Signatures<Pattern>
  : Properties<Named, How> & Signatures<Pattern>;

// With `& {}`, a hover shows the members and not these names.
type Properties<All extends Share, How extends Plan, Owners = OwnerOfEachKey<All>> = {
  [Path in keyof Owners]: ValueAt<Owners[Path], Path, How>;
} & {};

type OwnerOfEachKey<All extends Share> = { [Each in All as Each['always']]: Each } & {
  [Each in All as Each['maybe']]?: Each;
};

type ValueAt<Owner, Path, How extends Plan> =
  Owner extends Share ?
    Path extends `${Owner['prefix']}${infer Spelt}` ?
      ValueUnder<Owner['within'], Spelt, How, Owner['leaf']>
    : never
  : never;

type Signatures<All extends Field> = Unnamed<{
  [Each in All as Each['path']]: Each['value'] | undefined;
}>;
