import type { Opaque } from '../../core/data/leaves.js';
import type { List } from '../../types/infer/array-step.js';
import type { Descendants, Descent } from '../../types/infer/descendants.js';
import type { DeclaredKeys } from '../../types/infer/keys.js';
import type { Step } from '../../types/infer/step.js';
import type { No } from '../../types/quirks/switch.js';
import type { TokenName } from '../../core/syntax/token.js';
import type { Opened, Opening } from './opened.js';
import type { AnyDepth, AnyKey, SearchToken } from './pattern-step.js';

/** A key in one member of a union. */
export interface Place<Parent = unknown, Name = unknown> {
  parent: Parent;
  name: Name;
}

/**
 * Where a write to a pattern can land. What is untyped takes any value, and is left out: in a
 * union it would swallow the types that do not.
 */
export type Places<Node, Tokens> =
  Tokens extends [...infer Front, infer Last] ?
    Last extends AnyDepth ?
      Places<Node, Front> | ChildPlaces<OpenedFor<Last, TypedNodesAt<Node, Tokens>>>
    : Last extends AnyKey ? ChildPlaces<OpenedFor<Last, TypedNodesAt<Node, Front>>>
    : NamedPlaces<
        OpenedFor<Last, TypedNodesAt<Node, Front>>,
        TokenName<Last>,
        Extract<Front[number], AnyDepth>
      >
  : never;

type OpenedFor<Here, Nodes> = Here extends Opening ? Opened<Nodes> : Nodes;

// After `**`, an array's length is no match.
type NamedPlaces<Node, Name, Searches> =
  Node extends unknown ?
    Step<Node, Name>['found'] extends No ? never
    : [Node, Name] extends [List, 'length'] ?
      [Searches] extends [never] ?
        Place<Node, Name>
      : never
    : Place<Node, Name>
  : never;

type ChildPlaces<Node> =
  Node extends Opaque ? never
  : Node extends List ? Place<Node, `${number}`>
  : // Apart, or `string` would swallow the declared keys.
    KeyPlaces<Node, DeclaredKeys<Node>> | KeyPlaces<Node, keyof Node>;

type KeyPlaces<Node, Key> = Key extends string | number ? Place<Node, `${Key}`> : never;

/** The typed nodes that tokens lead to. */
export type TypedNodesAt<Node, Tokens, Nodes = UnlessUnknown<Node>> =
  Tokens extends [infer Here, ...infer After] ?
    TypedNodesAt<
      Here extends SearchToken ? TypedSearch<Nodes, Here> : TypedChild<Nodes, TokenName<Here>>,
      After
    >
  : Nodes;

type TypedSearch<Nodes, Here> =
  Here extends AnyDepth ?
    Descendants<Nodes, Here extends Opening ? TypedOpeningDescent : TypedDescent>
  : Here extends AnyKey ? TypedChildren<OpenedFor<Here, Nodes>>
  : TypedChild<Opened<Nodes>, TokenName<Here>>;

type UnlessUnknown<Value> = unknown extends Value ? never : Value;

type TypedChild<Node, Name> =
  Node extends unknown ? UnlessUnknown<Step<Node, Name>['present']> : never;

type TypedChildren<Node> =
  Node extends Opaque ? never
  : Node extends List ? { [Index in keyof Node]-?: UnlessUnknown<Node[Index]> }[number]
  : unknown extends Node[keyof Node] ? TypedProperties<Node, DeclaredKeys<Node>>
  : Node[keyof Node & (string | number)];

interface TypedDescent extends Descent {
  children: TypedChildren<this['nodes']>;
}

interface TypedOpeningDescent extends Descent {
  children: TypedChildren<Opened<this['nodes']>>;
}

type TypedProperties<Node, Key> = Key extends keyof Node ? UnlessUnknown<Node[Key]> : never;
