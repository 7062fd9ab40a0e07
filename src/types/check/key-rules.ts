import type { ForbiddenKey } from '../../core/path/forbidden-key.js';
import type { ToInteger } from '../../core/path/integer.js';
import type { Kind } from '../infer/kind.js';
import type { Token } from '../../core/syntax/token.js';
import type { ShownName } from './message.js';
import type { IsAssignableKey, IsRemovable } from './modifiers.js';

/** Why no write takes the key `Name`, or `never`. */
export type KeyNameError<Name> =
  Name extends ForbiddenKey ? `'${Name}' is never written; use another key` : never;

/** The twin of `isNegative`: why no write takes the key `Name` in `Node`, or `never`. */
export type NegativeIndexError<Node, Name> =
  Name extends `-${string}` ?
    [ToInteger<Name>] extends [never] ? never
    : 'array' extends Kind<Node> ?
      `'${Name}' is negative, which only a read takes; count from the start of the array`
    : never
  : never;

/** Why a `KeyOperation` may not end at the key `Name` of `Node`, or `never`. */
export type LastKeyError<Node, Name, Operation> =
  Node extends unknown ?
    Kind<Node> extends 'object' ? KeyWriteError<Node, Name, Operation>
    : Kind<Node> extends 'untyped' ? never
    : Operation extends 'at' ? never
    : Name extends 'length' ? "an array's length is not written; set the array itself"
    : KeyWriteError<Node, Name, Operation>
  : never;

/** The rules for a key of any container. */
export type KeyWriteError<Node, Name, Operation> =
  Operation extends 'set' ? ReadonlyError<Node, Name, 'setIn'>
  : Operation extends 'setIn' | 'at' ? never
  : IsRemovable<Node, Name> extends false ?
    `'${ShownName<Token<Name>>}' is required; only optional keys, record keys and array elements can be unset`
  : Operation extends 'unset' ? ReadonlyError<Node, Name, 'unsetIn'>
  : never;

type ReadonlyError<Node, Name, Instead extends string> =
  IsAssignableKey<Node, Name & PropertyKey> extends true ? never
  : `'${ShownName<Token<Name>>}' is readonly; use ${Instead} to change a copy`;
