import type { Leaf } from '../../core/data/leaves.js';
import type { List } from '../../types/infer/array-step.js';
import type { Anything } from '../../types/quirks/anything.js';
import type { IsAmong } from '../../types/quirks/is-same.js';
import type {
  DeclaredAt,
  ElementOf,
  MergedMembers,
  KeyToken,
  LayerKeyError,
} from './layer-step.js';

/** A message for each key of `Given` that `Node` lacks, at any depth. */
export type ExcessKeys<Node, Given, Before extends unknown[] = [], Above = never> =
  Given extends Leaf ? never
  : Anything extends Node ? never
  : Anything extends Given ? never
  : NeedsNoSearch<Node, Given, Before, Above> extends true ? never
  : Given extends List ? ExcessInElements<ElementOf<Node>, Given[number], Before, Above | Given>
  : [MergedMembers<Node>] extends [never] ? never
  : ExcessInObject<MergedMembers<Node>, MergedMembers<Given>, Before, Above | Given>;

/** Nothing new can be found in the setting's own type, or where the layer's type recurs or keeps growing. */
type NeedsNoSearch<Node, Given, Before extends unknown[], Above> =
  true extends IsAmong<Given, Node> | IsAmong<Given, Above> ? true
  : Before['length'] extends 20 ? true
  : false;

type ExcessInElements<Element, Given, Before extends unknown[], Above> =
  [Element] extends [never] ? never
  : ExcessKeys<Element, Given, [...Before, KeyToken<'*', Before>], Above>;

type ExcessInObject<
  Node,
  Given,
  Before extends unknown[],
  Above,
  Key extends keyof Given = LayerKeys<Given>,
> =
  [Given] extends [never] ? never
  : Key extends unknown ?
    | LayerKeyError<Node, KeyToken<Key, Before>, Before>
    | ExcessKeys<
        DeclaredAt<Node, KeyToken<Key, Before>>,
        Given[Key],
        [...Before, KeyToken<Key, Before>],
        Above
      >
  : never;

/** `keyof` adds `number` to an index signature for strings, and hides the keys beside it. */
type LayerKeys<Given> = keyof Given & (string extends keyof Given ? string : unknown);
