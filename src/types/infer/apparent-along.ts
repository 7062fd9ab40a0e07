import type { Leaf } from '../../core/data/leaves.js';
import type { Apparent } from '../quirks/apparent.js';
import type { Kind } from './kind.js';

/** `Schema`, with what a path of these tokens passes through replaced by what it appears as. */
export type ApparentAlongTokens<Schema, Tokens, Unconstrained> =
  Tokens extends [infer Here, ...infer After] ?
    WithApparentChildren<Apparent<Schema, Here, Unconstrained>, After, Unconstrained>
  : Schema;

type WithApparentChildren<Node, After, Unconstrained> =
  After extends [] ? Node
  : Node extends Leaf ? Node
  : Kind<Node> extends 'untyped' ? Node
  : { [Key in keyof Node]: ApparentAlongTokens<Node[Key], After, Unconstrained> };
