import type {
  LastKeyError,
  KeyNameError,
  NegativeIndexError,
} from '../../types/check/key-rules.js';
import type { TokenName } from '../../core/syntax/token.js';
import type { Place, TypedNodesAt } from './places.js';

// The rules of a write, for each key and each place of a pattern.

export type KeyNameErrors<Tokens> =
  Tokens extends (infer Here)[] ? KeyNameError<TokenName<Here>> : never;

/** Few patterns have a minus sign, and only those are walked for it. */
export type NegativeIndexErrors<Node, Tokens> =
  Tokens extends { name: unknown }[] ?
    [Tokens[number]['name'] & `-${string}`] extends [never] ?
      never
    : NegativeIndexAlong<Node, Tokens>
  : never;

type NegativeIndexAlong<Node, Tokens> =
  Tokens extends [...infer Front, infer Last] ?
    NegativeIndexError<TypedNodesAt<Node, Front>, TokenName<Last>> | NegativeIndexAlong<Node, Front>
  : never;

export type PlaceErrors<Each, Operation> =
  Each extends Place ? LastKeyError<Each['parent'], Each['name'], Operation> : never;
