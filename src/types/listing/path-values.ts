import type { Leaf } from '../../core/data/leaves.js';
import type { Kind } from '../infer/kind.js';
import type { Step } from '../infer/step.js';
import type { Walk } from '../infer/walk.js';
import type { SyntaxOptions } from '../../core/path/path.js';
import type { IsAssignable } from '../quirks/is-assignable.js';
import type {
  Containers,
  UndefinedIfLeaf,
  HasPlainKeys,
  Padded,
  SegmentsIn,
} from './container-branches.js';
import type { LevelIn, NodeOf, ParentOf, PrefixOf, SegmentOf } from './frame.js';
import type { Entries, Entry } from './entries.js';

/**
 * The paths of a listing for which `get` gives a `Value`. Each frame's value follows from its
 * parent's, which the compiler has cached because the levels are taken in order.
 */
export type PathsHolding<
  Levels,
  Schema,
  Value,
  Syntax extends SyntaxOptions,
  Above extends 0[] = [],
  Found = never,
> =
  `${Above['length']}` extends keyof Levels ?
    PathsHolding<
      Levels,
      Schema,
      Value,
      Syntax,
      [...Above, 0],
      Found | PathsHoldingAt<LevelIn<Levels, Above['length']>, Schema, Value, Syntax>
    >
  : Found;

type PathsHoldingAt<Level, Schema, Value, Syntax extends SyntaxOptions> =
  Level extends unknown ?
    `${PrefixOf<Level>}${'open' extends keyof Level ? string : KeysHolding<NodeOf<Level>, ValueAtFrame<Level, Schema, Syntax>, Value, Syntax>}`
  : never;

/** What `get` gives at a frame's prefix. */
type ValueAtFrame<Level, Schema, Syntax extends SyntaxOptions> =
  Level extends unknown ?
    'parent' extends keyof Level ?
      ValueAtFrame<ParentOf<Level>, Schema, Syntax> extends infer Above ?
        ValueAtSegment<Above, SegmentOf<Level>, Syntax>
      : never
    : Schema
  : never;

/** `Read` is what `get` gives at the prefix, and `Node` those containers in it that are listed here. */
type KeysHolding<Node, Read, Value, Syntax extends SyntaxOptions> =
  'untyped' extends Kind<Node> ? IfHolding<string, unknown, Value>
  : HasPlainKeys<Containers<Read, Leaf>, Syntax> extends true ?
    PlainKeysHolding<
      SegmentsIn<Node, Syntax>,
      Padded<Containers<Read, Leaf>>,
      UndefinedIfLeaf<Read, Leaf>,
      Value
    >
  : EntriesHolding<Entries<Node, Syntax>, Read, Value, Syntax>;

type PlainKeysHolding<Key extends string, Table extends Record<string, unknown>, Missing, Value> =
  Key extends unknown ?
    HoldsValue<Table[Key] | Missing, Value> extends true ?
      Key
    : never
  : never;

type EntriesHolding<Child, Read, Value, Syntax extends SyntaxOptions> =
  Child extends Entry ?
    IfHolding<Child['segment'], ValueAtSegment<Read, Child['segment'], Syntax>, Value>
  : never;

type IfHolding<Key extends string, Held, Value> =
  HoldsValue<Held, Value> extends true ? Key : never;

/** A key that holds `never` is no path to any value. */
type HoldsValue<Held, Value> =
  IsAssignable<Held, never> extends true ? false : IsAssignable<Held, Value>;

// Here `string` is the key of a record, not an unknown path.
type ValueAtSegment<Read, Segment extends string, Syntax extends SyntaxOptions> =
  HasPlainKeys<Containers<Read, Leaf>, Syntax> extends true ?
    Padded<Containers<Read, Leaf>>[Segment] | UndefinedIfLeaf<Read, Leaf>
  : (string extends Segment ? Step<Read, Segment> : Walk<Read, Segment, Syntax>)['read'];
