import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type {
  RowOf,
  IsArrayOfRows,
  MayStep,
  PlainKeys,
  SharedKeys,
  UnlessEnumKeyed,
} from './fast-keys.js';
import type { NeedsFullWalk } from './fast-path.js';
import type {
  IsIndex,
  NeedsSplitting,
  NextPosition,
  FastLength,
  SegmentKeys,
  WithDots,
} from './fast-segments.js';
import type { NameOfKey } from './keys.js';
import type { NotFound } from './lookup.js';
import type { Step } from './step.js';

/** The value at a path, or a type that includes `NeedsFullWalk`. */
export type FastGet<Schema, Path extends AnyPath, Syntax extends SyntaxOptions> =
  // A wide path does not match this, and has no known length.
  Path extends `${infer Text}` ?
    Syntax extends Dotted ?
      ReadText<Schema, Text>
    : ReadText<Schema, WithDots<Text, Syntax['separator']>>
  : `${Path['length']}` extends FastLength ? ReadKeys<Schema, Path>
  : NeedsFullWalk;

// The inner test spares the last segment a search for a dot with `infer`, which costs more.
type ReadText<Node, Text> =
  Text extends `${infer Segment}.${infer Rest}` ?
    Text extends `${string}.${string}.${string}` ?
      ReadText<FastStep<Node, Segment>, Rest>
    : FastStep<FastStep<Node, Segment>, Rest>
  : FastStep<Node, Text>;

type ReadKeys<Node, Keys extends AnyPath, At extends number = 0, Key = Keys[At]> =
  Key extends undefined ? Node : ReadKeys<FastStep<Node, Key, false>, Keys, NextPosition[At]>;

/**
 * What `?.` gives for one segment of a text, or for one key of a list. Ordinary objects and arrays
 * are indexed, and everything else is left to `Step`.
 */
export type FastStep<Node, Key, IsText = true> =
  Key extends SharedKeys<Node> ? Node[Key]
  : Key extends SharedKeys<NonNullable<Node>> ? NonNullable<Node>[Key] | undefined
  : IsArrayOfRows<NonNullable<Node>> extends true ? RowStep<Node, Key, IsText>
  : Key extends PlainKeys<Node> ? ChildOfEach<Node, Key>
  : OtherStep<Node, Key, IsText>;

type RowStep<Node, Key, IsText> =
  IsIndex<Key> extends true ? RowOf<NonNullable<Node>> | undefined : OtherStep<Node, Key, IsText>;

type ChildOfEach<Node, Key> =
  Node extends unknown ?
    Key extends keyof Node ?
      Node[Key]
    : UnlessEnumKeyed<Node, undefined, NeedsFullWalk>
  : never;

type OtherStep<Node, Key, IsText> =
  NeedsSplitting<Key, IsText> extends true ? ReadKeys<Node, SegmentKeys<Key>>
  : Step<Node, NameOfKey<Key>> extends NotFound ? NeedsFullWalk
  : MayStep<Node, Key> extends true ? Step<Node, NameOfKey<Key>>['read']
  : NeedsFullWalk;
