import type { RequiredOfGenericPath, IfCheckable } from '../../types/check/unchecked.js';
import type { SchemaCases } from '../../types/infer/walk.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Refusal } from '../../types/quirks/bad-path.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { GenericityNow } from '../../types/quirks/probe.js';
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
  [Pattern] extends [OnceKnown] ? ValidPatternCases<Schema, Pattern, Syntax>[Genericity<Pattern>]
  : Pattern;

interface ValidPatternCases<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: IfCheckable<
    Schema,
    Pattern,
    Syntax,
    CheckPattern<ApparentForPattern<Schema, Pattern, Syntax>, Pattern, Syntax>
  >;
  generic: Pattern & RequiredOfGenericPath<Schema, Pattern, Syntax>;
}

/** `Schema` itself, or `ApparentAlong` if the search meets a generic type. */
export type ApparentForPattern<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions,
  Unconstrained = unknown,
> = SchemaCases<Schema, Pattern, Syntax, Unconstrained>[GenericityNow<
  ExplainPattern<Schema, Pattern, Syntax>,
  Genericity<Pattern>
>];

/** With the `Parts` `'every'`, no one index of an array is offered. */
export type CheckPattern<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions,
  Parts = 'any',
  Errors = ExplainPattern<Schema, Pattern, Syntax, Parts>,
> =
  [Errors] extends [never] ?
    Pattern extends readonly [] ?
      Refusal<'the root is never a match; name a key or a wildcard'>
    : Pattern
  : Errors;
