import type { Explain } from '../check/explain.js';
import type { Advance } from '../check/miss.js';
import type { Refusal } from '../check/bad-path.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../syntax/path.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { Genericity } from '../types/switch.js';

/**
 * `ValidPath` for the patterns of `getAll` and `findAll`.
 *
 * @example
 * ```ts
 * const teams = { red: { score: 3 }, blue: { score: 5 } };
 * type Teams = typeof teams;
 *
 * function all<const Pattern extends string>(pattern: ValidPattern<Teams, Pattern>): Matched<Teams, Pattern>[] {
 *   return getAll(teams, pattern);
 * }
 * all('*.score'); // => [3, 5]
 * ```
 */
export type ValidPattern<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Pattern] extends [unknown] ? CheckedPattern<Schema, Pattern, Syntax>[Genericity<Pattern>]
  : Pattern;

interface CheckedPattern<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: CheckPattern<Pattern, Explain<Schema, Pattern, Syntax, true>>;
  generic: Pattern;
}

type CheckPattern<Pattern, Faults> =
  [Faults] extends [never] ?
    Pattern extends readonly [] ?
      Refusal<'the root is never a match; name a key or a wildcard'>
    : Pattern
  : Faults;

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
  Tokens extends [infer Here, ...infer After] ? Follow<Advance<Node, Here, true>['read'], After>
  : Exclude<Node, undefined>;
