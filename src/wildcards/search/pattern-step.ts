import type { Opaque } from '../../core/data/leaves.js';
import type { TokenStep } from '../../types/check/missing-key.js';
import type { List } from '../../types/infer/array-step.js';
import type { Descendants, Descent } from '../../types/infer/descendants.js';
import type { IsBareObject, Kind } from '../../types/infer/kind.js';
import type { NotFound, Lookup } from '../../types/infer/lookup.js';
import type { Anything } from '../../types/quirks/anything.js';
import type { Opened, Opening } from './opened.js';

export type AnyKey = { quoted: false; key: '*' };
export type AnyDepth = { quoted: false; key: '**' };

/** Any token but an ordinary name. */
export type SearchToken = AnyKey | AnyDepth | Opening;

/** A step in a pattern, where an unquoted `*` or `**` is a wildcard. */
export type PatternStep<Node, Here, Leaf> =
  Here extends SearchToken ? SearchStep<Node, Here, Leaf> : TokenStep<Node, Here>;

type SearchStep<Node, Here, Leaf> =
  Here extends Opening ? OpeningStep<Node, Here>
  : Here extends AnyKey ? AnyChild<Node>
  : Lookup<Descendants<Node, SearchDescent<Leaf>>>;

type OpeningStep<Node, Here> =
  Here extends AnyKey ? AnyChild<Opened<Node>>
  : Here extends AnyDepth ? Lookup<Descendants<Node, OpeningDescent>>
  : TokenStep<Opened<Node>, Here>;

interface OpeningDescent extends Descent {
  children: AnyChild<Opened<this['nodes']>>['present'];
}

/** What a step leads to, with the values that the option `leaf` keeps whole sealed. */
export type NextNodes<Node, Here, Leaf> = SealLeaves<PatternStep<Node, Here, Leaf>['read'], Leaf>;

/** A function, which no step enters. */
interface Sealed<Value> {
  (): void;
  '~sealed': Value;
}

type SealLeaves<Value, Leaf> =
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
    Kind<Node> extends 'untyped' ? Lookup<Node>
    : Node extends Opaque ? NotFound
    : IsBareObject<Node> extends true ? Lookup<unknown>
    : Node extends List ? Lookup<Node[number]>
    : Lookup<Node[keyof Node & (string | number)]>
  : never;

interface SearchDescent<Leaf> extends Descent {
  children: SealLeaves<AnyChild<this['nodes']>['present'], Leaf>;
}
