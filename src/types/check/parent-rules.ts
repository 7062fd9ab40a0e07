import type { List } from '../infer/array-step.js';
import type { Kind } from '../infer/kind.js';
import type { AnyLookup, NotFound, RequiredLookup } from '../infer/lookup.js';
import type { MembersWithKey, Step } from '../infer/step.js';
import type { WalkTokens } from '../infer/walk.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { No } from '../quirks/switch.js';
import type { Token } from '../../core/syntax/token.js';
import type { ShownName } from './message.js';
import type { LeafParentError } from './strict.js';

// What a write may meet before its last key. Each of these needs an array, a leaf or a missing parent.

/** Why a write may not take the key `Here` in `Node` and go on with `After`, or `never`. */
export type ParentErrors<Node, Here extends Token, After, Operation, IsText> =
  EnterError<Node, Here, Operation, IsText> | CreateError<Node, Here, After, Operation, IsText>;

/**
 * What the rules see past a key. A row of an array or a record counts as there, so that a field in it
 * can be written under the name that `fieldName` gives. A missing one is a known gap.
 */
export type NextOnWrite<Node, Name> = Step<Node, Name>[HasRows<Node> extends true ? 'present'
: 'read'];

type HasRows<Node> =
  Node extends List ?
    Node[number][] extends Node ?
      true
    : false
  : string extends keyof Node ? true
  : false;

/** Why a write may not go through `Node` by this key, or `never`. */
export type EnterError<Node, Here extends Token, Operation, IsText> =
  true extends OverrunsTuple<Node, Here['name']> ?
    'a tuple in this union has no such index; narrow first'
  : Operation extends 'set' | 'setIn' | 'at' ?
    | LeafParentError<Node, Here['name']>
    | ([Node] extends [object] ? never : ParentKindError<Node, Here, IsText>)
  : never;

type OverrunsTuple<Node, Name> =
  [ToInteger<Name>] extends [never] ? false
  : Node extends List ?
    Step<Node, Name> extends NotFound ?
      true
    : false
  : false;

/** What a write creates under a missing key must fit each member of a union that has that key. */
type CreateError<Node, Here extends Token, After, Operation, IsText> =
  [Operation, After] extends ['set' | 'setIn' | 'at', [infer Next extends Token, ...unknown[]]] ?
    CreatedParentError<
      Step<Node, Here['name']>,
      Next,
      After,
      IsText,
      [Node] extends [List] ? HasRows<Node> : false
    >
  : never;

/** Why the parent that the key `Next` would create does not fit, or `never`. */
type CreatedParentError<Lookups extends AnyLookup, Next extends Token, After, IsText, IsElement> =
  Lookups extends NotFound ? never
  : [Lookups['read']] extends [object] ? never
  : [Extract<Lookups['read'], null | undefined>] extends [never] ? never
  : WalkTokens<Lookups, After>['found'] extends No ?
    'a missing parent would not fit every member of the union; use trySet, or narrow first'
  : [IsElement, Lookups['present']] extends [true, object] ? never
  : Next['name'] extends `${number}` ?
    ParentKindError<MembersWithPath<Lookups['read'], After> | undefined, Next, IsText>
  : ParentKindError<Lookups['read'], Next, IsText>;

/** An array and an object may share an index, and only one of them have the rest of the path. */
type MembersWithPath<Node, Tokens> =
  Node extends unknown ?
    WalkTokens<RequiredLookup<Node>, Tokens>['found'] extends No ?
      never
    : Node
  : never;

/** A missing parent is created from the spelling of its key, which must fit the declared type. */
type ParentKindError<
  Node,
  Here extends Token,
  IsText,
  Kinds = Kind<MembersWithKey<Node, Here['name']>>,
> =
  [Extract<Kind<Node> extends 'untyped' ? never : Node, null | undefined>] extends [never] ? never
  : Here['key'] extends number ?
    [Kinds] extends ['object'] ?
      `a missing parent would become an array; write ${IsText extends true ? `["${Here['key']}"]` : `'${Here['key']}'`} for an object's key`
    : never
  : [Kinds, Here['name']] extends ['array', `${number}`] ?
    `a missing parent would become an object; write ${IsText extends true ? `[${ShownName<Here>}]` : `the number ${ShownName<Here>}`} for an array's index`
  : never;
