import type { Owners, Step } from '../infer/step.js';
import type { AnyPath, SyntaxOptions } from '../../core/path/path.js';
import type { Token } from '../../core/syntax/token.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { Refuse } from './refuse.js';
import type { ToEnding, ToNaming } from './key-rules.js';
import type { ToRoot } from './strict.js';
import type { ToWay } from './parent-rules.js';

export type WriteOperation = 'set' | 'trySet' | 'setIn' | 'unset' | 'unsetIn' | 'at';

/** Why a write may not take a path that is fine to read, or `never`. */
export type Objections<
  Node,
  Path extends AnyPath,
  Operation,
  Syntax extends SyntaxOptions,
> = Refuse<
  KeyByKey<
    Node,
    Tokenize<Path, Syntax>,
    Operation,
    Path extends string ? true : false,
    AtRoot<Node, Operation, Syntax>
  >
>;

type AtRoot<Node, Operation, Syntax> =
  Operation extends 'set' | 'setIn' ? ToRoot<Node, Syntax> : never;

type KeyByKey<Node, Tokens, Operation, IsText, Found> =
  Tokens extends [infer Here extends Token, ...infer After] ?
    KeyByKey<
      Step<Node, Here['name']>['read'],
      After,
      Operation,
      IsText,
      | Found
      | ToNaming<Here['name']>
      | ToWay<Node, Here, After, Operation, IsText>
      | (After extends [] ? ToEnding<Owners<Node, Here['name']>, Here['name'], Operation> : never)
    >
  : Found;
