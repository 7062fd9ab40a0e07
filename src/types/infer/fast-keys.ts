import type { Leaf } from '../../core/data/leaves.js';
import type { ForbiddenKey } from '../../core/path/forbidden-key.js';
import type { HasPattern } from '../quirks/has-pattern.js';
import type { IsTuple, List } from './array-step.js';
import type { NotPlainSegment } from './fast-segments.js';
import type { InheritedName, IsAnyKey } from './keys.js';
import type { NeedsFullWalk } from './fast-path.js';

// How the fast path sorts a type. The compiler caches each of these, so a type is sorted once.

/** The keys that all members have, if all are ordinary objects. */
export type SharedKeys<Node> =
  false extends IsOrdinaryObject<Node> ? never
  : true extends IsOrdinaryObject<Node> ? keyof Node
  : never;

/** The keys that any member has, if each is an ordinary object, `null` or `undefined`. */
export type PlainKeys<Node> = false extends IsOrdinaryObject<Node> ? never : KeysOfEach<Node>;

export type KeysOfEach<Node> = Node extends unknown ? keyof Node : never;

/** In such an object, a key means its property and nothing else. `null` and `undefined` do not count. */
type IsOrdinaryObject<Node> =
  Node extends Leaf | List ?
    Node extends null | undefined ?
      never
    : false
  : HasPattern<keyof Node> extends true ? false
  : keyof Node & SpecialKey extends never ? true
  : false;

/** A key that needs an escape or has rules of its own, or the mark of a narrowing. */
type SpecialKey =
  NotPlainSegment | number | MayBeInheritedName | ForbiddenKey | typeof Symbol.species;

/** Before TypeScript 7, an enum's member has an intersection with a pattern, but not with its value. */
type MayBeInheritedName = `${InheritedName}${string}`;

/** It is `true` alone if each member is an array and none is a tuple, and there can be elements. */
export type IsArrayOfRows<Node> = RowOf<Node> extends never ? false : IsPlainArray<Node>;

export type RowOf<Node> = Node[number & keyof Node];

type IsPlainArray<Node> =
  Node extends List ?
    IsTuple<Node> extends true ?
      false
    : true
  : false;

/** `keyof` may not list a name that a member has, because an enum's key is not its value. */
export type UnlessEnumKeyed<Node, Result, Otherwise> =
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-template-expression -- it gives an enum's value
  `${keyof Node & string}` extends keyof Node ? Result : Otherwise;

/** Whether what `Step` finds for any other key counts. The strict entry has rules for one that is `any`. */
export type MayStep<Node, Key> =
  NeedsFullWalk extends Node ? false
  : Key extends symbol ? false
  : IsAnyKey<Key> extends true ? false
  : true;
