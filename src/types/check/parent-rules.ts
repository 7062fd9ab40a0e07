import type { List } from '../infer/array-step.js';
import type { Kind } from '../infer/kind.js';
import type { AnySlot, NoSlot, SureSlot } from '../infer/lookup.js';
import type { Owners, Step } from '../infer/step.js';
import type { WalkTokens } from '../infer/walk.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { No } from '../quirks/switch.js';
import type { Token } from '../../core/syntax/token.js';
import type { NameOf } from './message.js';
import type { ToLeaf } from './strict.js';

// What a write may meet before its last key. Each of these needs an array, a leaf or a missing parent.

/** Why a write may not take the key `Here` in `Node` and go on with `After`, or `never`. */
export type ToWay<Node, Here extends Token, After, Operation, IsText> =
  ToPassing<Node, Here, Operation, IsText> | ToCreating<Node, Here, After, Operation, IsText>;

type ToPassing<Node, Here extends Token, Operation, IsText> =
  true extends OverrunsTuple<Node, Here['name']> ?
    'a tuple in this union has no such index; narrow first'
  : Operation extends 'set' | 'setIn' | 'at' ?
    ToLeaf<Node, Here['name']> | ([Node] extends [object] ? never : WrongKind<Node, Here, IsText>)
  : never;

type OverrunsTuple<Node, Name> =
  [ToInteger<Name>] extends [never] ? false
  : Node extends List ?
    Step<Node, Name> extends NoSlot ?
      true
    : false
  : false;

/** What a write creates in a missing slot must fit each member of a union that has that slot. */
type ToCreating<Node, Here extends Token, After, Operation, IsText> =
  [Operation, After] extends ['set' | 'setIn' | 'at', [infer Next extends Token, ...unknown[]]] ?
    Misfit<Step<Node, Here['name']>, Next, After, IsText>
  : never;

type Misfit<Slots extends AnySlot, Next extends Token, After, IsText> =
  Slots extends NoSlot ? never
  : [Slots['read']] extends [object] ? never
  : [Extract<Slots['read'], null | undefined>] extends [never] ? never
  : WalkTokens<Slots, After>['found'] extends No ?
    'a missing parent would not fit every member of the union; use trySet, or narrow first'
  : Next['name'] extends `${number}` ?
    WrongKind<MembersWith<Slots['read'], After> | undefined, Next, IsText>
  : WrongKind<Slots['read'], Next, IsText>;

/** An array and an object may share an index, and only one of them have the rest of the path. */
type MembersWith<Node, Tokens> =
  Node extends unknown ?
    WalkTokens<SureSlot<Node>, Tokens>['found'] extends No ?
      never
    : Node
  : never;

/** A missing parent is created from the spelling of its key, which must fit the declared type. */
type WrongKind<Node, Here extends Token, IsText, Kinds = Kind<Owners<Node, Here['name']>>> =
  [Extract<Kind<Node> extends 'untyped' ? never : Node, null | undefined>] extends [never] ? never
  : Here['key'] extends number ?
    [Kinds] extends ['object'] ?
      `a missing parent would become an array; write ${IsText extends true ? `["${Here['key']}"]` : `'${Here['key']}'`} for an object's key`
    : never
  : [Kinds, Here['name']] extends ['array', `${number}`] ?
    `a missing parent would become an object; write ${IsText extends true ? `[${NameOf<Here>}]` : `the number ${NameOf<Here>}`} for an array's index`
  : never;
