import type { IsEqual } from 'type-fest';
import type { Token } from '../syntax/token.js';
import type { List } from './array-step.js';
import type { Kind, Opaque } from './kind.js';
import type { NoSlot, Slot } from './slot.js';
import type { Step } from './step.js';

/** A step in a pattern, where an unquoted `*` or `**` is a wildcard. */
export type PatternStep<Node, Here extends Token> =
  Here extends { quoted: false; key: '*' } ? AnyChild<Node>
  : Here extends { quoted: false; key: '**' } ? Slot<WithDescendants<Node>>
  : Step<Node, Here['name']>;

type AnyChild<Node> =
  Node extends unknown ?
    Kind<Node> extends 'untyped' ? Slot<Node>
    : Node extends Opaque ? NoSlot
    : Node extends List ? Slot<Node[number]>
    : Slot<Node[keyof Node & (string | number)]>
  : never;

// Ends on recursive types too: a round that adds no type is the last.
type WithDescendants<Nodes, More = Nodes | AnyChild<Nodes>['present']> =
  IsEqual<Nodes, More> extends true ? Nodes : WithDescendants<More>;
