import type { Accounted, Strictly } from '../../types/check/strict.js';
import type { Sights } from '../../types/infer/walk.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Refusal } from '../../types/quirks/bad-path.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { Settled } from '../../types/quirks/probe.js';
import type { ExplainPattern } from './explain-pattern.js';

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
  [Pattern] extends [OnceKnown] ? CheckedPattern<Schema, Pattern, Syntax>[Genericity<Pattern>]
  : Pattern;

interface CheckedPattern<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: Strictly<
    Schema,
    Pattern,
    Syntax,
    CheckPattern<Searched<Schema, Pattern, Syntax>, Pattern, Syntax>
  >;
  generic: Pattern & Accounted<Schema, Pattern>;
}

/** `Schema` itself, or `SeenAlong` if the search meets a generic type. */
export type Searched<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions,
  Unconstrained = unknown,
> = Sights<Schema, Pattern, Syntax, Unconstrained>[Settled<
  ExplainPattern<Schema, Pattern, Syntax>,
  Genericity<Pattern>
>];

/** With the `Parts` `'every'`, no one index of an array is offered. */
export type CheckPattern<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions,
  Parts = 'any',
  Faults = ExplainPattern<Schema, Pattern, Syntax, Parts>,
> =
  [Faults] extends [never] ?
    Pattern extends readonly [] ?
      Refusal<'the root is never a match; name a key or a wildcard'>
    : Pattern
  : Faults;
