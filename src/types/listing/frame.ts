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
  ancestors: unknown;
  /** For `flatten`: `undefined` if the prefix may lead to no container. */
  absent: unknown;
}

export interface RootFrame<Node> {
  prefix: '';
  label: '';
  node: Node;
  ancestors: Ancestor<Node>;
  absent: never;
}

// An interface, so that a member is computed only if it is used.
export interface ChildFrame<
  Parent extends Frame,
  Segment extends string,
  Node,
  Separator extends string,
  Absent = never,
> {
  prefix: `${Parent['prefix']}${Segment}${Separator}`;
  label: `${Parent['label']}${StarIfPattern<Segment>}${Separator}`;
  node: Node;
  ancestors: Parent['ancestors'] | Ancestor<Node>;
  absent: Absent;
  parent: Parent;
  segment: Segment;
}

type StarIfPattern<Segment extends string> = HasPattern<Segment> extends true ? '*' : Segment;

// For the same reason, what `ListLevels` gives is read through these, and not checked against `Frame`.

export type LevelIn<Levels, Index> = Levels[Index & keyof Levels];

export type PrefixOf<Level> = Level['prefix' & keyof Level] & string;

export type NodeOf<Level> = Level['node' & keyof Level];

export type ParentOf<Level> = Level['parent' & keyof Level];

export type SegmentOf<Level> = Level['segment' & keyof Level] & string;

/** Where a listing was cut short. Anything may follow the prefix. */
export interface OpenFrame<Prefix extends string = string> {
  prefix: Prefix;
  label: string;
  node: unknown;
  ancestors: never;
  absent: never;
  open: true;
}

/** Keeps a union of containers apart from the others among a frame's ancestors. */
interface Ancestor<in out Node> {
  node: Node;
}

// Assignability is only the cheap first test: it also holds for types that merely look alike.
export type UnlessRecurring<Node, Ancestors> =
  Ancestor<Node> extends Ancestors ?
    true extends IsAmong<Ancestor<Node>, Ancestors> ?
      never
    : Node
  : Node;
