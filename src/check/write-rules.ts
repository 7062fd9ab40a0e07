import type { ToInteger } from '../path/integer.js';
import type { Token } from '../syntax/token.js';
import type { List } from '../types/array-step.js';
import type { Holding } from '../types/keys.js';
import type { Kind, Leaf } from '../types/kind.js';
import type { AnySlot, NoSlot } from '../types/slot.js';
import type { Owners, Step } from '../types/step.js';
import type { WalkTokens } from '../types/walk.js';
import type { NameOf } from './message.js';
import type { IsAssignableKey, IsReadonly, IsRemovable } from './modifiers.js';

export type WriteOperation = 'set' | 'trySet' | 'setIn' | 'unset' | 'unsetIn' | 'at';

/**
 * The short route for the usual write: a plain dotted path through objects that are all there. Only
 * its last key can then be objected to, so it needs no tokens. `false` leaves it to `Objections`.
 */
export type IsPlainWrite<Node, Path, Operation, PathForm> =
  PathForm extends 1 | 2 ? false
  : Path extends `${string}__proto__${string}` ? false
  : Operation extends 'unset' | 'unsetIn' ? false
  : EndsWritable<Node, Path, Operation>;

type EndsWritable<Node, Path, Operation> =
  Node extends Leaf | List ? false
  : Path extends `${infer Name}.${infer Rest}` ?
    EndsWritable<Step<Node, Name>['read'], Rest, Operation>
  : Operation extends 'setIn' | 'at' ? true
  : Node extends Holding<Path & string> ? IsAssignableKey<Node, Path & string>
  : IsReadonly<Node, Path> extends false ? true
  : false;

/** Why a write may not take a path that is fine to read, or `never`. */
export type Objections<Node, Tokens, Operation extends WriteOperation, IsText, Found = never> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    Objections<
      Step<Node, Here['name']>['read'],
      After,
      Operation,
      IsText,
      | Found
      | ToPassing<Node, Here, Operation, IsText>
      | ToCreating<Node, Here, After, Operation, IsText>
      | (After extends [] ? ToEnding<Owners<Node, Here['name']>, Here, Operation> : never)
    >
  : Found;

export type NeverWritten = "'__proto__' is never written; use another key";

type ToPassing<Node, Here extends Token, Operation, IsText> =
  Here['name'] extends '__proto__' ? NeverWritten
  : true extends OverrunsTuple<Node, Here['name']> ?
    'a tuple in this union has no such index; narrow first'
  : [Node] extends [object] ? never
  : Operation extends 'set' | 'setIn' | 'at' ? WrongKind<Node, Here, IsText>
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
  : WalkTokens<Slots, After>['found'] extends 0 ?
    'a missing parent would not fit every member of the union; use trySet, or narrow first'
  : WrongKind<Slots['read'], Next, IsText>;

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

export type ToEnding<Node, Here extends Token, Operation> =
  Operation extends 'at' ? never
  : Node extends unknown ?
    Kind<Node> extends 'untyped' ? never
    : [Kind<Node>, Here['name']] extends ['array', 'length'] ?
      "an array's length is not written; set the array itself"
    : Operation extends 'unset' | 'unsetIn' ?
      IsRemovable<Node, Here['name']> extends false ?
        `'${NameOf<Here>}' is required; only optional keys, record keys and array elements can be unset`
      : Operation extends 'unset' ? ToMutating<Node, Here, 'unsetIn'>
      : never
    : Operation extends 'setIn' ? never
    : ToMutating<Node, Here, 'setIn'>
  : never;

type ToMutating<Node, Here extends Token, Instead extends string> =
  IsReadonly<Node, Here['name']> extends false ? never
  : `'${NameOf<Here>}' is readonly; use ${Instead} to change a copy`;
