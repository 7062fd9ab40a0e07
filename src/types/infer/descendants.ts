import type { IsSame } from '../quirks/is-same.js';

/** The compiler nests 100 instantiations, and a type that grows takes two for each level. */
export type MaxLevels = 40;

/** How to go one level down. A type takes no function, so `children` is written in terms of `this['nodes']`. */
export interface Descent {
  nodes: unknown;
  children: unknown;
}

/**
 * `Nodes` and every type below them. A round that adds no type is the last. What lies past the last
 * level of a type that keeps growing is `unknown`, and counts as a descent counts any untyped value.
 */
export type Descendants<
  Nodes,
  How extends Descent,
  Rounds extends 0[] = [],
  More = Nodes | OneLevelDown<Nodes, How>,
> =
  HasSameMembers<Nodes, More> extends true ? Nodes
  : Rounds['length'] extends MaxLevels ? Nodes | OneLevelDown<unknown, How>
  : Descendants<More, How, [...Rounds, 0]>;

type OneLevelDown<Nodes, How extends Descent> = (How & { nodes: Nodes })['children'];

// The first test takes look-alikes for one type, and spares most unions the second, which is
// quadratic if they differ.
type HasSameMembers<Before, After> =
  [EachInvariant<After>] extends [EachInvariant<Before>] ? IsSame<Before, After> : false;

/** Wraps each member, so that none is taken for a subtype of another. */
type EachInvariant<Member> = Member extends unknown ? Invariant<Member> : never;

interface Invariant<in out Member> {
  member: Member;
}
