import type { Leaf } from '../../core/data/leaves.js';
import type { KeyNameError } from '../../types/check/key-rules.js';
import type { MissingKeyMessage } from '../../types/check/message.js';
import type { MissingKey } from '../../types/check/missing-key.js';
import type { List } from '../../types/infer/array-step.js';
import type { HasPrivateMembers } from '../../types/infer/keys.js';
import type { Step } from '../../types/infer/step.js';
import type { HasMethods } from '../../types/listing/own-part.js';
import type { Dotted } from '../../core/path/path.js';
import type { No } from '../../types/quirks/switch.js';
import type { Token } from '../../core/syntax/token.js';

// A layer's type and the base's go down together, along the keys that the layer has.

/** The members of a setting's type that a layer's object is merged into. An instance is replaced whole. */
export type MergedMembers<Node> =
  Node extends Leaf | List ? never
  : Node extends Record<string, unknown> ? Node
  : IsInstance<Node> extends true ? never
  : Node;

// The first test spares most interfaces the second, which looks at each of their keys.
type IsInstance<Node> =
  ((...args: never[]) => never) extends Node[keyof Node] ?
    HasMethods<Node> | HasPrivateMembers<Node> extends false ?
      false
    : true
  : HasPrivateMembers<Node>;

/** A token for a layer's key, so that messages read as they do for a path. */
export type KeyToken<Key, Before> = Token<
  Key extends number ? `${Key}` : Key,
  Before extends [] ? '' : '.',
  Key extends string | number ? `${Key}` : '[symbol]'
>;

/** The declared type of a key in some groups. In a `Whole` value, an `undefined` stays where it is put. */
export type DeclaredAt<Node, Here extends Token, Whole = false> = Step<
  Node,
  Here['name']
>[Whole extends true ? 'written' : 'present'];

export type ElementOf<Node> = Extract<Node, List>[number];

/** The message for a key that the groups lack or never take, or `never`. */
export type LayerKeyError<Node, Here extends Token, Before extends unknown[]> =
  Step<Node, Here['name']>['found'] extends No ?
    MissingKeyMessage<MissingKey<Node, Here, Before>, Dotted, false>
  : KeyNameError<Here['name']>;
