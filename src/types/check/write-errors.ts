import type { MembersWithKey, Step } from '../infer/step.js';
import type { AnyPath, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { Token } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { RefusalIfAny } from './refuse.js';
import type { LastKeyError, KeyNameError, NegativeIndexError } from './key-rules.js';
import type { KeyOperation } from './operations.js';
import type { CreationError } from './parent-rules.js';

/** Why no option lets a write take a path that is fine to read, or `never`. */
export type KeyErrors<
  Node,
  Path extends AnyPath,
  Operation,
  Syntax extends SyntaxOptions,
> = RefusalIfAny<KeyErrorsAlong<Node, Tokenize<Path, Syntax>, KeyOperation<Operation>, never>>;

/** Walks the tokens, and collects in `Found` what each rule says of each key. */
type KeyErrorsAlong<Node, Tokens, Operation, Found> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    KeyErrorsAlong<
      Step<Node, Here['name']>['read'],
      After,
      Operation,
      | Found
      | KeyNameError<Here['name']>
      | NegativeIndexError<Node, Here['name']>
      | (After extends [] ?
          LastKeyError<MembersWithKey<Node, Here['name']>, Here['name'], Operation>
        : never)
    >
  : Found;

/** Why a write to a path might make something up, or `never`. */
export type CreationErrors<
  Node,
  Path extends AnyPath,
  Operation,
  Syntax extends SyntaxOptions,
> = RefusalIfAny<
  Path extends unknown ?
    IsWide<Path, Syntax> extends false ?
      CreationError<
        Node,
        Tokenize<Path, Syntax>,
        Operation,
        Syntax,
        Path extends string ? true : false
      >
    : never
  : never
>;
