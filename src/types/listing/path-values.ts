import type { Kind, Leaf } from '../infer/kind.js';
import type { Step } from '../infer/step.js';
import type { Walk } from '../infer/walk.js';
import type { Dotted } from '../../core/path/path.js';
import type { IsAssignable } from '../quirks/is-assignable.js';
import type { Containers, Gap, HasPlainKeys, Padded, Spellings } from './container-branches.js';
import type { LevelIn, NodeOf, ParentOf, PrefixOf, SpeltOf } from './frame.js';
import type { Entries, Entry } from './entries.js';

/**
 * The paths of a survey for which `get` gives a `Value`. Each frame's value follows from its
 * parent's, which the compiler has cached because the levels are taken in order.
 */
export type PathsHolding<Levels, Schema, Value, Above extends 0[] = [], Found = never> =
  `${Above['length']}` extends keyof Levels ?
    PathsHolding<
      Levels,
      Schema,
      Value,
      [...Above, 0],
      Found | PathsAt<LevelIn<Levels, Above['length']>, Schema, Value>
    >
  : Found;

type PathsAt<Level, Schema, Value> =
  Level extends unknown ?
    `${PrefixOf<Level>}${'open' extends keyof Level ? string : KeysHolding<NodeOf<Level>, ReadAt<Level, Schema>, Value>}`
  : never;

type ReadAt<Level, Schema> =
  Level extends unknown ?
    'parent' extends keyof Level ?
      ReadAt<ParentOf<Level>, Schema> extends infer Above ?
        ReadIn<Above, SpeltOf<Level>>
      : never
    : Schema
  : never;

/** `Read` is what `get` gives at the prefix, and `Node` those containers in it that are listed here. */
type KeysHolding<Node, Read, Value> =
  'untyped' extends Kind<Node> ? IfHolding<string, unknown, Value>
  : HasPlainKeys<Containers<Read, Leaf>, Dotted> extends true ?
    PlainKeysHolding<
      Spellings<Node, Dotted>,
      Padded<Containers<Read, Leaf>>,
      Gap<Read, Leaf>,
      Value
    >
  : EntriesHolding<Entries<Node, Dotted>, Read, Value>;

type PlainKeysHolding<Key extends string, Table extends Record<string, unknown>, Missing, Value> =
  Key extends unknown ?
    Fits<Table[Key] | Missing, Value> extends true ?
      Key
    : never
  : never;

type EntriesHolding<Child, Read, Value> =
  Child extends Entry ? IfHolding<Child['spelt'], ReadIn<Read, Child['spelt']>, Value> : never;

type IfHolding<Key extends string, Held, Value> = Fits<Held, Value> extends true ? Key : never;

/** A key that holds `never` is no path to any value. */
type Fits<Held, Value> = IsAssignable<Held, never> extends true ? false : IsAssignable<Held, Value>;

// Here `string` is the key of a record, not an unknown path.
type ReadIn<Read, Spelt extends string> =
  HasPlainKeys<Containers<Read, Leaf>, Dotted> extends true ?
    Padded<Containers<Read, Leaf>>[Spelt] | Gap<Read, Leaf>
  : (string extends Spelt ? Step<Read, Spelt> : Walk<Read, Spelt, Dotted>)['read'];
