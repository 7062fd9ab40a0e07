import type { UndefinedIfLeaf } from '../types/listing/container-branches.js';
import type { LevelIn, NodeOf, ParentOf, PrefixOf, SegmentOf } from '../types/listing/frame.js';
import type { OwnPartsIn } from '../types/listing/own-values.js';
import type { ListingOptions } from '../types/listing/listing-options.js';
import type { Anything } from '../types/quirks/anything.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import type { ClashingAtLimit } from './cut-at-depth.js';
import type {
  FlatField,
  KeyGroups,
  KeysByPresence,
  PatternFields,
  FlatValueUnder,
} from './leaf-fields.js';
import type { MatchedUnder } from './overlapping-keys.js';

/**
 * The record for a listing. What a pattern can match follows from its parent's, which the compiler has
 * cached because the levels are taken in order.
 */
export type FlatRecord<
  Levels,
  Top,
  How extends ListingOptions,
  Above extends 0[] = [],
  Found extends FlatParts = never,
> =
  `${Above['length']}` extends keyof Levels ?
    FlatRecord<
      Levels,
      Top,
      How,
      [...Above, 0],
      // At the last level that `depth` allows, everything is a leaf.
      | Found
      | LevelParts<
          LevelIn<Levels, Above['length']>,
          Top,
          How,
          [...Above, 0]['length'] extends How['depth'] ? unknown : How['leaf']
        >
      // `never`, which stands for no limit, passes this test too.
      | ([How['depth']] extends [[...Above, 0]['length']] ? never
        : PartsAtDepthLimit<LevelIn<Levels, Above['length']>, Top, How>)
    >
  : RecordOfParts<Found['named'], Found['patterns'], How>;

/** What one container adds to the record. */
interface FlatParts<Named = NamedKeys, Fields = FlatField> {
  named: Named;
  patterns: Fields;
}

/** A container's keys without a placeholder. Their values are worked out when they are used. */
interface NamedKeys<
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
type LevelParts<Level, Top, How extends ListingOptions, Leaf> =
  Level extends unknown ? FrameParts<Level, PrefixOf<Level>, NodeOf<Level>, Top, How, Leaf> : never;

/** A prefix without a placeholder gives properties, and any other gives index signatures. */
type FrameParts<Level, Prefix extends string, Node, Top, How extends ListingOptions, Leaf> =
  IsOpenEnded<Node> extends true ? FlatParts<never, FlatField<`${Prefix}${string}`>>
  : Prefix extends Level['label' & keyof Level] ?
    NamedPrefixParts<
      Prefix,
      Node,
      Node | UndefinedIfLeaf<Top> | Level['absent' & keyof Level],
      How,
      Leaf
    >
  : FlatParts<
      never,
      PrefixedFields<Prefix, PatternFields<Node, MatchedAt<Level, Top, How>, How, Leaf, false>>
    >;

type NamedPrefixParts<
  Prefix extends string,
  Node,
  Within,
  How extends ListingOptions,
  Leaf,
> = FlatParts<
  NamedKeys<Prefix, KeysByPresence<Node, Within, How, Leaf>, Within, Leaf>,
  PrefixedFields<Prefix, PatternFields<Node, Node, How, Leaf, true>>
>;

/** Under a `depth`, some patterns come again as `unknown`. Equal patterns have their values united. */
type PartsAtDepthLimit<Level, Top, How extends ListingOptions> =
  Level extends unknown ?
    IsOpenEnded<NodeOf<Level>> extends true ?
      never
    : FlatParts<
        never,
        PrefixedFields<PrefixOf<Level>, ClashingAtLimit<FramePatterns<Level, How>, Level, Top, How>>
      >
  : never;

type FramePatterns<Level, How extends ListingOptions> = PatternFields<
  NodeOf<Level>,
  NodeOf<Level>,
  How,
  How['leaf'],
  PrefixOf<Level> extends Level['label' & keyof Level] ? true : false
>;

type IsOpenEnded<Node> =
  [Node] extends [never] ? true
  : Anything extends Node ? true
  : false;

type PrefixedFields<Prefix extends string, Each extends FlatField> =
  Each extends unknown ? FlatField<`${Prefix}${Each['path']}`, Each['value']> : never;

/** Everything that a frame's prefix, as a pattern, can lead to. */
type MatchedAt<Level, Top, How extends ListingOptions> =
  Level extends unknown ?
    'parent' extends keyof Level ?
      MatchedAt<ParentOf<Level>, Top, How> extends infer Above ?
        OwnPartsIn<MatchedUnder<Above, SegmentOf<Level>, How>, How['leaf']>
      : never
    : Top
  : never;

type RecordOfParts<Named extends NamedKeys, Pattern extends FlatField, How extends ListingOptions> =
  [Pattern['path']] extends [never] ? FlatProperties<Named, How>
  : [Named['always'] | Named['maybe']] extends [never] ? FlatIndexSignatures<Pattern>
  : FlatProperties<Named, How> & FlatIndexSignatures<Pattern>;

// With `& {}`, a hover shows the members and not these names.
type FlatProperties<
  All extends NamedKeys,
  How extends ListingOptions,
  Owners = OwnerOfEachKey<All>,
> = {
  [Path in keyof Owners]: FlatValue<Owners[Path], Path, How>;
} & {};

/** From each flat key to the `NamedKeys` that it comes from. */
type OwnerOfEachKey<All extends NamedKeys> = { [Each in All as Each['always']]: Each } & {
  [Each in All as Each['maybe']]?: Each;
};

type FlatValue<Owner, Path, How extends ListingOptions> =
  Owner extends NamedKeys ?
    Path extends `${Owner['prefix']}${infer Segment}` ?
      FlatValueUnder<Owner['within'], Segment, How, Owner['leaf']>
    : never
  : never;

type FlatIndexSignatures<All extends FlatField> = Unnamed<{
  [Each in All as Each['path']]: Each['value'] | undefined;
}>;
