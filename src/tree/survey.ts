import type { Dotted, SyntaxOptions } from '../syntax/path.js';
import type { Kind, Opaque } from '../types/kind.js';
import type { Entries, Entry } from './entries.js';

/**
 * The options of `Paths` and `PathsTo`.
 *
 * @example
 * ```ts
 * type Shallow<Schema, Options extends PathsOptions> = Paths<Schema, Options & { depth: 1 }>;
 * type Top = Shallow<{ a: { b: 1 }; c: 2 }, { leavesOnly: true }>; // is 'c'
 * ```
 */
export interface PathsOptions {
  /** The most segments that a path may have. */
  depth?: number;
  /** Leave out the paths of containers. */
  leavesOnly?: boolean;
  /** Further types that are not entered. */
  leaf?: unknown;
}

/** A container somewhere in a schema. `Prefix` ends in the separator, except at the root. */
export interface Frame<Prefix = string, Node = unknown, Ancestors = unknown> {
  prefix: Prefix;
  node: Node;
  ancestors: Ancestors;
}

/** Where a type recurs, and the listing stops. */
export interface Recurrence<Prefix = string> {
  recursAt: Prefix;
}

export type LeafOf<Options> = Opaque | (Options extends { leaf: infer Extra } ? Extra : never);

/** Every `Frame` and `Recurrence` of a schema. It goes level by level, as nested recursion has a depth cap. */
export type Survey<
  Schema,
  Options extends PathsOptions,
  Syntax extends SyntaxOptions = Dotted,
> = Descend<
  Open<'', Schema, never, LeafOf<Options>>,
  LeafOf<Options>,
  Options extends { depth: infer Depth } ? Depth : never,
  Syntax
>;

type Descend<
  Level,
  Leaf,
  Depth,
  Syntax extends SyntaxOptions,
  Done = never,
  Count extends unknown[] = [],
> =
  [Level] extends [never] ? Done
  : Count['length'] extends Depth ? Done
  : Descend<Below<Level, Leaf, Syntax>, Leaf, Depth, Syntax, Done | Level, [...Count, unknown]>;

type Below<Level, Leaf, Syntax extends SyntaxOptions> =
  Level extends Frame ?
    Kind<Level['node']> extends 'untyped' ? never
    : HoldsOnly<Level['node'], Leaf> extends true ? never
    : OpenEach<Entries<Level['node'], Syntax>, Level, Leaf, Syntax['separator']>
  : never;

export type HoldsOnly<Node, Leaf> =
  0 extends 1 & Node[keyof Node] ? false
  : [Node[keyof Node]] extends [Leaf] ? true
  : false;

type OpenEach<Child extends Entry, Parent extends Frame, Leaf, Separator extends string> =
  Child extends unknown ?
    Open<
      `${Parent['prefix']}${Child['spelt']}${Separator}`,
      Child['value'],
      Parent['ancestors'] | Parent['node'],
      Leaf
    >
  : never;

type Open<Prefix, Node, Ancestors, Leaf> =
  Node extends unknown ?
    Kind<Node> extends 'untyped' ? Frame<Prefix, unknown, never>
    : Node extends Leaf ? never
    : IsAmong<Node, Ancestors> extends true ? Recurrence<Prefix>
    : Frame<Prefix, Node, Ancestors>
  : never;

// Assignability is only the cheap first test: it also holds for types that merely look alike.
type IsAmong<Node, Ancestors> =
  Node extends Ancestors ?
    true extends IsSame<Node, Ancestors> ?
      true
    : false
  : false;

// A union drops a repeat of the very same type, and of no other. A structural test such as
// `IsEqual` gives up, and says yes, on deeply nested instances of one generic type.
/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- they defer the conditions */
type IsSame<Node, Other> =
  Other extends unknown ?
    (<Probe>() => Probe extends Node | Other ? 1 : 0) extends (
      <Probe>() => Probe extends Node ? 1 : 0
    ) ?
      true
    : false
  : never;
