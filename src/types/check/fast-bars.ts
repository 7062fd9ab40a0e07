import type { Leaf } from '../../core/data/leaves.js';
import type { NeedsFullWalk } from '../infer/fast-path.js';
import type { NameOfKey } from '../infer/keys.js';
import type { Enterable, IsComplete, IsOfCreatedKind, Nullish, SomeLack } from './new-parent.js';
import type { CreateOperation, DefaultOperation, TryOperation } from './operations.js';

// All operations share one fast walk. Where a rule of parent-rules.ts may refuse some of them, the
// step adds a bar to the type that it gives, and each later step hands it on.

/** It leaves some operations to the full walk. As a symbol it is a leaf, in which no step finds a key. */
export type Bar<Operations = unknown> = symbol & { readonly '~bars': Operations };

export type NeedsOption = Bar<DefaultOperation>;

export type MustNotCreate = Bar<DefaultOperation | CreateOperation>;

/** For a last key that only some members of a union have. */
export type MustNotAdd = Bar<DefaultOperation | TryOperation>;

/** The bars of the earlier steps, and one for a parent that may be a leaf. */
export type BarsIn<Node> =
  Node extends null | undefined ? never
  : Node extends Bar | NeedsFullWalk ? Node
  : Node extends Leaf ? NeedsOption
  : never;

/** The bar for a key of ordinary objects that may be new. */
export type BarIfIncomplete<Node, Name> =
  [Nullish<Node>] extends [never] ? never
  : false extends IsComplete<Enterable<Node>, Name> ? NeedsOption
  : never;

/** The bars for any other key. `IfLacking` is the one for a union's member that lacks it. */
export type BarsAt<Node, Key, IfLacking> =
  | BarsIn<Node>
  | (SomeLack<Node, NameOfKey<Key>> extends true ? IfLacking : never)
  | ([Nullish<Node>] extends [never] ? never
    : false extends IsOfCreatedKind<Enterable<Node>, Key> ? MustNotCreate
    : BarIfIncomplete<Node, NameOfKey<Key>>);
