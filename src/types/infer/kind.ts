import type { Leaf } from '../../core/data/leaves.js';

/** Sorts one member of a union. The compiler caches this, so each type is sorted once. */
export type Kind<Node> =
  // `IsAny`, written out, since every type on every path would pay for the alias.
  0 extends 1 & Node ? 'untyped'
  : Node extends Leaf ? 'leaf'
  : Node extends readonly unknown[] ? 'array'
  : Node extends object ? 'object'
  : // Found by elimination: without `strict`, `unknown` extends every all-optional type.
    'untyped';

/** Whether a member is `object` itself, which says nothing of the keys that a listing will find. */
export type IsBareObject<Node> =
  Node extends object ?
    [keyof Node, object] extends [never, Node] ?
      string extends Node ?
        false
      : true
    : false
  : false;
