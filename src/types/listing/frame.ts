import type { HasPattern } from '../quirks/has-pattern.js';
import type { IsAmong } from '../quirks/is-same.js';

// To decide a condition on a frame, the compiler goes through all its ancestors and their nodes.
// So conditions test its prefix or its keys, and `extends unknown` is the only one on the frame.

/** The containers that a prefix may lead to; `never` where they recur, and the listing stops. */
export interface Frame {
  /** Ends in the separator, except at the root. */
  prefix: string;
  /** The prefix with `*` for each placeholder. Frames are counted by it, as literals compare fast. */
  label: string;
  node: unknown;
  lineage: unknown;
  /** For `flatten`: `undefined` if the prefix may lead to no container. */
  gap: unknown;
}

export interface Root<Node> {
  prefix: '';
  label: '';
  node: Node;
  lineage: Seen<Node>;
  gap: never;
}

// An interface, so that a member is computed only if it is used.
export interface Child<
  Parent extends Frame,
  Spelt extends string,
  Node,
  Separator extends string,
  Gap = never,
> {
  prefix: `${Parent['prefix']}${Spelt}${Separator}`;
  label: `${Parent['label']}${Starred<Spelt>}${Separator}`;
  node: Node;
  lineage: Parent['lineage'] | Seen<Node>;
  gap: Gap;
  parent: Parent;
  spelt: Spelt;
}

type Starred<Spelt extends string> = HasPattern<Spelt> extends true ? '*' : Spelt;

// For the same reason, what a survey gives is read through these, and not checked against `Frame`.

export type LevelIn<Levels, Index> = Levels[Index & keyof Levels];

export type PrefixOf<Level> = Level['prefix' & keyof Level] & string;

export type NodeOf<Level> = Level['node' & keyof Level];

export type ParentOf<Level> = Level['parent' & keyof Level];

export type SpeltOf<Level> = Level['spelt' & keyof Level] & string;

/** Where a listing was cut short. Anything may follow the prefix. */
export interface Open<Prefix extends string = string> {
  prefix: Prefix;
  label: string;
  node: unknown;
  lineage: never;
  gap: never;
  open: true;
}

/** Keeps a union of containers apart from the others in a lineage. */
interface Seen<in out Node> {
  node: Node;
}

// Assignability is only the cheap first test: it also holds for types that merely look alike.
export type UnlessAmong<Node, Lineage> =
  Seen<Node> extends Lineage ?
    true extends IsAmong<Seen<Node>, Lineage> ?
      never
    : Node
  : Node;
