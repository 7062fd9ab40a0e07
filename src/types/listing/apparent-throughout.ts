import type { Leaf } from '../../core/data/leaves.js';
import type { IsTuple, List } from '../infer/array-step.js';
import type { Kind } from '../infer/kind.js';
import type { Apparent } from '../quirks/apparent.js';
import type { AllLeaves } from './listing-options.js';

/**
 * What generic code can count on in `Node`, at any depth. An unconstrained type parameter may
 * have no paths, so it appears as a leaf.
 */
export type ApparentThroughout<Node, Options, InTuple = false> = ApparentChildren<
  Apparent<Node, Options, Leaf>,
  Options,
  InTuple
>;

type ApparentChildren<Node, Options, InTuple> =
  Node extends AllLeaves<Options> ? Node
  : Kind<Node> extends 'untyped' ? Node
  : Node extends List ?
    IsTuple<Node> extends false ? ApparentThroughout<Node[number], Options>[]
    : // A tuple is mapped at once, so one that holds itself would never end.
    InTuple extends true ? Leaf
    : { [Index in keyof Node]: ApparentThroughout<Node[Index], Options, true> }
  : { [Key in keyof Node]: ApparentThroughout<Node[Key], Options> };
