import type { IsEqual, IsReadonlyKeyOf } from 'type-fest';
import type { ToInteger } from '../syntax/integer.js';
import type { Token } from '../syntax/tokens.js';
import type { List } from '../types/array-step.js';
import type { DeclaredKeys, KeyNamed } from '../types/keys.js';
import type { Kind } from '../types/kind.js';
import type { Step } from '../types/step.js';
import type { Level } from './trace.js';

export type WriteOperation = 'set' | 'trySet' | 'setIn' | 'unset' | 'unsetIn';

/** Why a write may not pass through, or end at, one level; `never` if it may. */
export type Objection<At extends Level, Operation extends WriteOperation, IsText> =
  | ObjectionToPassing<At, Operation, IsText>
  | (At extends { after: []; here: infer Here extends Token } ?
      ObjectionToEnding<Owners<At['node'], Here['name']>, Here, Operation>
    : never);

export type ObjectionToPassing<At extends Level, Operation extends WriteOperation, IsText> =
  At['here'] extends { name: '__proto__' } ? "'__proto__' is never written; use another key"
  : [Operation, At['here']] extends ['set' | 'setIn', infer Here extends Token] ?
    WrongKind<At['node'], Here, IsText>
  : never;

/** The members of a union that have the key. */
type Owners<Node, Name> =
  Node extends unknown ?
    Step<Node, Name>['found'] extends 0 ?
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

type NameOf<Here extends Token> = Here['name'] extends string ? Here['name'] : '[symbol]';

type ObjectionToEnding<Node, Here extends Token, Operation extends WriteOperation> =
  Node extends unknown ?
    Kind<Node> extends 'untyped' ? never
    : [Kind<Node>, Here['name']] extends ['array', 'length'] ?
      "an array's length is not written; set the array itself"
    : [Operation, IsRemovable<Node, Here['name']>] extends ['unset' | 'unsetIn', false] ?
      `'${NameOf<Here>}' is required; only optional keys, record keys and array elements can be unset`
    : Operation extends 'setIn' | 'unsetIn' ? never
    : IsReadonly<Node, Here['name']> extends false ? never
    : `'${NameOf<Here>}' is readonly; use ${Operation extends 'unset' ? 'unsetIn' : 'setIn'} to change a copy`
  : never;

type IsRemovable<Node, Name> =
  [Step<Node, Name>['gap']] extends [never] ? false
  : Node extends List ? IsSpliceable<Node, Name>
  : true;

// Splicing shifts what follows, so a tuple gives up only its tail.
type IsSpliceable<Node extends List, Name> =
  Name extends keyof Node ?
    Required<Node> extends readonly [...infer Front, unknown] ?
      `${Front['length']}` extends Name ?
        true
      : false
    : false
  : Node extends readonly [...unknown[], unknown] ? false
  : '0' extends keyof Node ?
    number extends ToInteger<Name> ? false
    : Name extends `-${string}` ? false
    : true
  : true;

type IsReadonly<Node, Name, Key extends keyof Node = KeyNamed<Node, Name>> =
  Node extends List ?
    Node extends unknown[] ?
      false
    : true
  : Key extends DeclaredKeys<Node> ? IsReadonlyKeyOf<Node & object, Key>
  : // `Pick` forgets that an index signature was readonly.
    IsEqual<Node, Readonly<Node>>;
