import type { TokenStep } from '../../types/check/missing-key.js';
import type { List } from '../../types/infer/array-step.js';
import type { Descendants, Descent } from '../../types/infer/descendants.js';
import type { IsBareObject, Kind, Opaque } from '../../types/infer/kind.js';
import type { NoSlot, Slot } from '../../types/infer/lookup.js';
import type { Anything } from '../../types/quirks/anything.js';

export type AnyKey = { quoted: false; key: '*' };
export type AnyDepth = { quoted: false; key: '**' };

/** A step in a pattern, where an unquoted `*` or `**` is a wildcard. */
export type PatternStep<Node, Here, Leaf> =
  Here extends AnyKey ? AnyChild<Node>
  : Here extends AnyDepth ? Slot<Descendants<Node, Searching<Leaf>>>
  : TokenStep<Node, Here>;

/** What a step leads to, with the values that the option `leaf` keeps whole sealed. */
export type Next<Node, Here, Leaf> = Sealing<PatternStep<Node, Here, Leaf>['read'], Leaf>;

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

interface Searching<Leaf> extends Descent {
  children: Sealing<AnyChild<this['nodes']>['present'], Leaf>;
}
