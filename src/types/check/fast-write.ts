import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { FastStep } from '../infer/fast-get.js';
import type { PlainKeys, SharedKeys } from '../infer/fast-keys.js';
import type { FastOrFull, NeedsFullWalk } from '../infer/fast-path.js';
import type {
  NeedsSplitting,
  NextPosition,
  FastLength,
  SegmentKeys,
  WithDots,
} from '../infer/fast-segments.js';
import type { FitsLookups } from '../infer/lookup.js';
import type { HasSeveralMembers } from '../quirks/is-same.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { Bar, BarIfIncomplete, BarsIn, NeedsOption } from './fast-bars.js';
import type { ParentByRules, PlaceByRules, PlainPlace } from './fast-place.js';
import type { Enterable, Nullish } from './new-parent.js';
import type { KeyOperation } from './operations.js';

/** `FastGet` for a write: the place at the end of a path. */
export type FastPlace<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  Path extends `${infer Text}` ?
    Syntax extends Dotted ?
      EnterText<Root<Schema, Syntax>, Text>
    : EnterText<Root<Schema, Syntax>, WithDots<Text, Syntax['separator']>>
  : `${Path['length']}` extends FastLength ? EnterKeys<Root<Schema, Syntax>, Path>
  : NeedsFullWalk;

type Root<Schema, Syntax> =
  [Nullish<Schema>] extends [never] ? Schema
  : Syntax extends { scoped: true } ? Schema
  : Schema | NeedsOption;

type EnterText<Node, Text> =
  Text extends `${infer Segment}.${infer Rest}` ?
    Text extends `${string}.${string}.${string}` ?
      EnterText<ParentAt<Node, Segment>, Rest>
    : PlaceAt<ParentAt<Node, Segment>, Rest>
  : PlaceAt<Node, Text>;

type EnterKeys<Node, Keys extends AnyPath, At extends number = 0, Key = Keys[At]> =
  Key extends unknown ?
    Keys['length'] extends NextPosition[At] ?
      PlaceAt<Node, Key, false>
    : EnterKeys<ParentAt<Node, Key, false>, Keys, NextPosition[At]>
  : never;

/** What the next key meets. No rule is about a parent that is sure to be there. */
type ParentAt<Node, Key, IsText = true> =
  Key extends SharedKeys<Node> ?
    Node[Key] extends object ?
      Node[Key]
    : OtherParent<Node, Key, IsText>
  : OtherParent<Node, Key, IsText>;

/** Outside a union, a write takes the step of a read by any plain key. */
type OtherParent<Node, Key, IsText> =
  NeedsSplitting<Key, IsText> extends true ? ParentAlong<Node, SegmentKeys<Key>>
  : [Key, HasSeveralMembers<NonNullable<Node>>] extends [PlainKeys<Node>, false] ?
    FastStep<Node, Key> | BarIfIncomplete<Node, Key>
  : ParentByRules<Node, Key>;

type ParentAlong<Node, Keys> =
  Keys extends [infer Key, ...infer Rest] ? ParentAlong<ParentAt<Node, Key, false>, Rest> : Node;

type PlaceAt<Node, Key, IsText = true> =
  Key extends SharedKeys<Node> ? PlainPlace<Node, Key>
  : Key extends PlainKeys<Enterable<Node>> ?
    PlainPlace<Enterable<Node>, Key> | BarsIn<Node> | BarIfIncomplete<Node, Key>
  : NeedsSplitting<Key, IsText> extends true ? EnterKeys<Node, SegmentKeys<Key>>
  : PlaceByRules<Node, Key>;

/** The type to write to a place, or `NeedsFullWalk` unless the operation is sure to be allowed. */
export type FastSetValue<End, Syntax, Operation = 'tryUpdateIn'> =
  NeedsFullWalk extends End ? NeedsFullWalk
  : LookupsFor<End, Operation> extends infer Lookups ?
    FastOrFull<Lookups, Syntax> extends 'full' ? NeedsFullWalk
    : GenericityNow<FitsLookups<Lookups>, Syntax> extends 'generic' ? NeedsFullWalk
    : [FitsLookups<Lookups>] extends [never] ? NeedsFullWalk
    : FitsLookups<Lookups>
  : never;

type LookupsFor<End, Operation> =
  End extends Bar ?
    Operation extends End['~bars'] ?
      NeedsFullWalk
    : never
  : End[KeyOperation<Operation> & keyof End];
