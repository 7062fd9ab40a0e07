import type { IsEqual } from 'type-fest';
import type { TokenStep } from '../check/miss.js';
import type { List } from '../types/array-step.js';
import type { IsBareObject, Kind, Opaque } from '../types/kind.js';
import type { NoSlot, Slot } from '../types/slot.js';

export type AnyKey = { quoted: false; key: '*' };
export type AnyDepth = { quoted: false; key: '**' };

/** A step in a pattern, where an unquoted `*` or `**` is a wildcard. */
export type PatternStep<Node, Here> =
  Here extends AnyKey ? AnyChild<Node>
  : Here extends AnyDepth ? Slot<WithDescendants<Node>>
  : TokenStep<Node, Here>;

type AnyChild<Node> =
  Node extends unknown ?
    Kind<Node> extends 'untyped' ? Slot<Node>
    : Node extends Opaque ? NoSlot
    : IsBareObject<Node> extends true ? Slot<unknown>
    : Node extends List ? Slot<Node[number]>
    : Slot<Node[keyof Node & (string | number)]>
  : never;

// Ends on recursive types too: a round that adds no type is the last.
type WithDescendants<Nodes, More = Nodes | AnyChild<Nodes>['present']> =
  IsEqual<Nodes, More> extends true ? Nodes : WithDescendants<More>;
