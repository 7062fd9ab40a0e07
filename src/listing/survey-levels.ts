import type { Dotted, SyntaxOptions } from '../path/path.js';
import type { Opaque } from '../types/kind.js';
import type { Branches, Containers } from './container-branches.js';
import type { Entry } from './spelt-entries.js';

/** The options of `Paths` and `PathsTo`. */
export type PathsOptions = {
  /** The most segments that a path may have. */
  depth?: number;
  /** Leave out the paths of containers. */
  leavesOnly?: boolean;
  /** Further types that are not entered. */
  leaf?: unknown;
};

/** The containers that a prefix may lead to; `never` where they recur, and the listing stops. */
export interface Frame {
  /** Ends in the separator, except at the root. */
  prefix: string;
  node: unknown;
  lineage: unknown;
}

interface Root<Node> {
  prefix: '';
  node: Node;
  lineage: Seen<Node>;
}

// An interface, so that a member is computed only if it is used.
interface Child<Parent extends Frame, Spelt extends string, Node> {
  prefix: `${Parent['prefix']}${Spelt}`;
  node: Node;
  lineage: Parent['lineage'] | Seen<Node>;
}

/** Keeps a union of containers apart from the others in a lineage. */
interface Seen<Node> {
  node: Node;
}

export type LeafOf<Options> = Opaque | (Options extends { leaf: infer Extra } ? Extra : never);

/** Every `Frame` of a schema. It goes level by level, as nested recursion has a depth cap. */
export type Survey<Schema, Options extends PathsOptions, Syntax extends SyntaxOptions = Dotted> =
  [Containers<Schema, LeafOf<Options>>] extends [never] ? never
  : Descend<
      Root<Containers<Schema, LeafOf<Options>>>,
      LeafOf<Options>,
      Options extends { depth: infer Depth } ? Depth : never,
      Syntax
    >;

type Descend<
  Level extends Frame,
  Leaf,
  Depth,
  Syntax extends SyntaxOptions,
  Done extends Frame = never,
  Count extends unknown[] = [],
> =
  [Level] extends [never] ? Done
  : Count['length'] extends Depth ? Done
  : Descend<Below<Level, Leaf, Syntax>, Leaf, Depth, Syntax, Done | Level, [...Count, unknown]>;

type Below<Level extends Frame, Leaf, Syntax extends SyntaxOptions> =
  Level extends unknown ? Enter<Branches<Level['node'], Leaf, Syntax>, Level> : never;

type Enter<Branch extends Entry, Parent extends Frame> =
  Branch extends unknown ?
    Child<Parent, Branch['spelt'], UnlessAmong<Branch['value'], Parent['lineage']>>
  : never;

// Assignability is only the cheap first test: it also holds for types that merely look alike.
type UnlessAmong<Node, Lineage> =
  Seen<Node> extends Lineage ?
    true extends IsSame<Seen<Node>, Lineage> ?
      never
    : Node
  : Node;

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
