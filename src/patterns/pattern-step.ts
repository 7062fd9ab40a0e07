import type { TokenStep } from '../check/miss.js';
import type { MostLevels } from '../listing/size-limit.js';
import type { List } from '../types/array-step.js';
import type { Anything, IsBareObject, Kind, Opaque } from '../types/kind.js';
import type { HasSameMembers } from '../types/same-members.js';
import type { NoSlot, Slot } from '../types/slot.js';

export type AnyKey = { quoted: false; key: '*' };
export type AnyDepth = { quoted: false; key: '**' };

/** A step in a pattern, where an unquoted `*` or `**` is a wildcard. */
export type PatternStep<Node, Here, Leaf> =
  Here extends AnyKey ? AnyChild<Node>
  : Here extends AnyDepth ? Slot<WithDescendants<Node, Leaf>>
  : TokenStep<Node, Here>;

/** What a step leads to, with the values that the option `leaf` keeps whole sealed. */
export type Next<Node, Here, Leaf> = Sealing<PatternStep<Node, Here, Leaf>['read'], Leaf>;

export type LeafIn<Syntax> = Syntax extends { leaf: infer Leaf } ? Leaf : never;

/** A function, which no step enters. */
interface Sealed<Value> {
  (): void;
  '~sealed': Value;
}

type Sealing<Value, Leaf> =
  [Leaf] extends [never] ? Value
  : Anything extends Value ? Value
  : Value extends Leaf ? Sealed<Value>
  : Value;

export type Unsealed<Value> =
  Anything extends Value ? Value
  : Value extends Sealed<infer Inside> ? Inside
  : Value;

type AnyChild<Node> =
  Node extends unknown ?
    Kind<Node> extends 'untyped' ? Slot<Node>
    : Node extends Opaque ? NoSlot
    : IsBareObject<Node> extends true ? Slot<unknown>
    : Node extends List ? Slot<Node[number]>
    : Slot<Node[keyof Node & (string | number)]>
  : never;

// A round that adds no type is the last. A type that grows at each level may hold anything.
type WithDescendants<
  Nodes,
  Leaf,
  Rounds extends 0[] = [],
  More = Nodes | Sealing<AnyChild<Nodes>['present'], Leaf>,
> =
  HasSameMembers<Nodes, More> extends true ? Nodes
  : Rounds['length'] extends MostLevels ? unknown
  : WithDescendants<More, Leaf, [...Rounds, 0]>;
