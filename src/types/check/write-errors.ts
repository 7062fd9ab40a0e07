import type { MembersWithKey } from '../infer/step.js';
import type { AnyPath, SyntaxOptions } from '../../core/path/path.js';
import type { Token } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { RefusalIfAny } from './refuse.js';
import type { LastKeyError, KeyNameError } from './key-rules.js';
import type { NullRootError } from './strict.js';
import type { NextOnWrite, ParentErrors } from './parent-rules.js';

export type WriteOperation = 'set' | 'trySet' | 'setIn' | 'trySetIn' | 'unset' | 'unsetIn' | 'at';

/** Why a write may not take a path that is fine to read, or `never`. */
export type WriteErrors<
  Node,
  Path extends AnyPath,
  Operation,
  Syntax extends SyntaxOptions,
> = RefusalIfAny<
  ErrorsAlong<
    Node,
    Tokenize<Path, Syntax>,
    Operation,
    Path extends string ? true : false,
    RootErrorFor<Node, Operation, Syntax>
  >
>;

type RootErrorFor<Node, Operation, Syntax> =
  Operation extends 'set' | 'setIn' ? NullRootError<Node, Syntax> : never;

/** Walks the tokens, and collects in `Found` what each rule says of each key. */
type ErrorsAlong<Node, Tokens, Operation, IsText, Found> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    ErrorsAlong<
      NextOnWrite<Node, Here['name']>,
      After,
      Operation,
      IsText,
      | Found
      | KeyNameError<Here['name']>
      | ParentErrors<Node, Here, After, Operation, IsText>
      | (After extends [] ?
          LastKeyError<MembersWithKey<Node, Here['name']>, Here['name'], Operation>
        : never)
    >
  : Found;
