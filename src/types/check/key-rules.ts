import type { ForbiddenKey } from '../infer/keys.js';
import type { Kind } from '../infer/kind.js';
import type { Token } from '../../core/syntax/token.js';
import type { NameOf } from './message.js';
import type { IsAssignableKey, IsRemovable } from './modifiers.js';

/** Why no write takes the key `Name`, or `never`. */
export type ToNaming<Name> =
  Name extends ForbiddenKey ? `'${Name}' is never written; use another key` : never;

/** Why an operation may not end at the key `Name` of `Node`, or `never`. */
export type ToEnding<Node, Name, Operation> =
  Node extends unknown ?
    Kind<Node> extends 'object' ? ToChanging<Node, Name, Operation>
    : Kind<Node> extends 'untyped' ? never
    : Operation extends 'at' ? never
    : Name extends 'length' ? "an array's length is not written; set the array itself"
    : ToChanging<Node, Name, Operation>
  : never;

/** The rules for a key of any container. */
export type ToChanging<Node, Name, Operation> =
  Operation extends 'set' | 'trySet' ? ToMutating<Node, Name, 'setIn'>
  : Operation extends 'setIn' | 'at' ? never
  : IsRemovable<Node, Name> extends false ?
    `'${NameOf<Token<Name>>}' is required; only optional keys, record keys and array elements can be unset`
  : Operation extends 'unset' ? ToMutating<Node, Name, 'unsetIn'>
  : never;

type ToMutating<Node, Name, Instead extends string> =
  IsAssignableKey<Node, Name & PropertyKey> extends true ? never
  : `'${NameOf<Token<Name>>}' is readonly; use ${Instead} to change a copy`;
