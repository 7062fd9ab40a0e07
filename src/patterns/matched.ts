import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../path/path.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { PatternStep } from './pattern-step.js';

/**
 * The type of the values that a pattern matches.
 *
 * @example
 * ```ts
 * type Scores = Matched<{ red: { score: number }; blue: { score?: string } }, '*.score'>; // is number | string
 * ```
 */
export type Matched<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Schema, Pattern] extends [unknown, unknown] ? MatchedBy<Schema, Pattern, Syntax> : never;

type MatchedBy<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions> =
  Pattern extends unknown ?
    IsWide<Pattern, Syntax> extends true ?
      unknown
    : Follow<Schema, Tokenize<Pattern, Syntax>>
  : never;

type Follow<Node, Tokens> =
  Tokens extends [infer Here, ...infer After] ? Follow<PatternStep<Node, Here>['read'], After>
  : Exclude<Node, undefined>;
