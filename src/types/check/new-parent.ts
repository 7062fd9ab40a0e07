import type { Leaf } from '../../core/data/leaves.js';
import type { List } from '../infer/array-step.js';
import type { DeclaredKeys, NoKeys } from '../infer/keys.js';
import type { Step } from '../infer/step.js';
import type { OneMember } from '../quirks/one-member.js';
import type { No } from '../quirks/switch.js';

// What a write creates in place of a missing parent, and whether that fits the parent's type.

/**
 * What a write meets past a key. It includes `null` or `undefined` only if the write may have created
 * it, which it never does for an element of an array that was there.
 */
export type NextOnWrite<Node, Name> =
  Node extends List ? Exclude<Step<Node, Name>['present'], null | undefined>
  : Step<Node, Name>['read'];

export type Nullish<Node> = Node extends null | undefined ? Node : never;

/** The members that a path can enter. */
export type Enterable<Node> = Node extends Leaf ? never : Node;

/** Whether one of a union's containers has no such key. */
export type SomeLack<Node, Name> = true extends Lacks<Enterable<Node>, Name> ? true : false;

type Lacks<Container, Name> =
  Container extends unknown ?
    Step<Container, Name>['found'] extends No ?
      true
    : false
  : never;

/** Whether each container is of the kind that is created for a key: an array for a number, and else an object. */
export type IsOfCreatedKind<Container, Key> =
  Container extends List ?
    Key extends number ?
      true
    : false
  : Key extends number ? false
  : true;

/** Whether a new container with only the keys `Names` fits each of some containers' types. */
export type IsComplete<Container, Names> =
  Container extends List ?
    [never] extends Container ? true
    : [RequiredPositions<Container>] extends [Names] ? true
    : false
  : { [_ in Names & PropertyKey]: never } extends Container ? true
  : false;

/** One key that such a container would lack, as a message names it. */
export type LackingKey<Container, Names, Key = Exclude<RequiredNames<Container>, Names>> =
  [Key] extends [never] ? 'a private or symbol-keyed member' : `'${OneMember<Key> & string}'`;

type RequiredNames<Container> =
  Container extends List ? RequiredPositions<Container>
  : RequiredAmong<Container, DeclaredKeys<Container>>;

/** A tuple that only ends in required elements has no key for them. */
type RequiredPositions<Tuple, Key = RequiredAmong<Tuple, Exclude<keyof Tuple, keyof unknown[]>>> =
  [Key] extends [never] ? '-1' : Key;

type RequiredAmong<Container, Key> =
  Key extends keyof Container & (string | number) ?
    NoKeys extends Pick<Container, Key> ?
      never
    : `${Key}`
  : never;
