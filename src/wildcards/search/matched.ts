import type { ApparentAlong } from '../../types/infer/walk.js';
import type { OptionLeaves } from '../../types/listing/listing-options.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { PatternTokens } from './opened.js';
import type { NextNodes, Unsealed } from './pattern-step.js';

/**
 * The type of the values that a pattern matches.
 *
 * @example
 * ```ts
 * type Scores = Matched<{ red: { score: number }; blue: { score?: string } }, '*.score'>; // is number | string
 * ```
 */
export type Matched<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [MatchedBy<Schema, Pattern, Syntax>] extends [OnceKnown] ?
    MatchedCases<Schema, Pattern, Syntax>[Genericity<MatchedBy<Schema, Pattern, Syntax>>]
  : never;

interface MatchedCases<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: MatchedBy<Schema, Pattern, Syntax>;
  generic: MatchedBy<ApparentAlong<Schema, Pattern, Syntax>, Pattern, Syntax>;
}

type MatchedBy<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions> =
  Pattern extends unknown ?
    IsWide<Pattern, Syntax> extends true ?
      unknown
    : FollowPattern<Schema, PatternTokens<Pattern, Syntax>, OptionLeaves<Syntax>>
  : never;

type FollowPattern<Node, Tokens, Leaf> =
  Tokens extends [infer Here, ...infer After] ?
    FollowPattern<NextNodes<Node, Here, Leaf>, After, Leaf>
  : [Leaf] extends [never] ? Exclude<Node, undefined>
  : Exclude<Unsealed<Node>, undefined>;
