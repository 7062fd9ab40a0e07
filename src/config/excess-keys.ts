import type { List } from '../types/infer/array-step.js';
import type { Leaf } from '../types/infer/kind.js';
import type { Anything } from '../types/quirks/anything.js';
import type { IsAmong } from '../types/quirks/is-same.js';
import type { DeclaredAt, ElementOf, Groups, KeyToken, ToKey } from './layer-step.js';

/** A message for each key of `Given` that `Node` lacks, at any depth. */
export type StrayKeys<Node, Given, Before extends unknown[] = [], Above = never> =
  Given extends Leaf ? never
  : Anything extends Node ? never
  : Anything extends Given ? never
  : IsSettled<Node, Given, Before, Above> extends true ? never
  : Given extends List ? StrayInElements<ElementOf<Node>, Given[number], Before, Above | Given>
  : [Groups<Node>] extends [never] ? never
  : StrayAt<Groups<Node>, Groups<Given>, Before, Above | Given>;

/** Nothing new can be found in the setting's own type, or where the layer's type recurs or keeps growing. */
type IsSettled<Node, Given, Before extends unknown[], Above> =
  true extends IsAmong<Given, Node> | IsAmong<Given, Above> ? true
  : Before['length'] extends 20 ? true
  : false;

type StrayInElements<Element, Given, Before extends unknown[], Above> =
  [Element] extends [never] ? never
  : StrayKeys<Element, Given, [...Before, KeyToken<'*', Before>], Above>;

type StrayAt<
  Node,
  Given,
  Before extends unknown[],
  Above,
  Key extends keyof Given = KeysIn<Given>,
> =
  [Given] extends [never] ? never
  : Key extends unknown ?
    | ToKey<Node, KeyToken<Key, Before>, Before>
    | StrayKeys<
        DeclaredAt<Node, KeyToken<Key, Before>>,
        Given[Key],
        [...Before, KeyToken<Key, Before>],
        Above
      >
  : never;

/** `keyof` adds `number` to an index signature for strings, and hides the keys beside it. */
type KeysIn<Given> = keyof Given & (string extends keyof Given ? string : unknown);
