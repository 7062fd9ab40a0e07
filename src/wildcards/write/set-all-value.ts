import type { IsAny, Primitive } from 'type-fest';
import type { DefaultWriteHint } from '../../types/check/write-parameter.js';
import type { Refusal } from '../../types/quirks/bad-path.js';
import type { RecordHint } from './record-hint.js';
import type { NoKeys } from '../../types/infer/keys.js';
import type { FitsLookups } from '../../types/infer/lookup.js';
import type { Step } from '../../types/infer/step.js';
import type { Declared } from '../../types/narrow/narrow-mark.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { Matched } from '../search/matched.js';
import type { Place, Places } from '../search/places.js';
import type { ApparentForPattern } from '../search/valid-pattern.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { CopyingSyntax, PatternTokens } from '../search/opened.js';

/**
 * `SetValue` for a pattern: what fits every place that it can match.
 *
 * @example
 * ```ts
 * type Email = SetAllValue<{ from: { email: string }; to: { email: string | null } }, '*.email'>; // is string
 * ```
 */
export type SetAllValue<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Pattern] extends [OnceKnown] ? SetAllValueCases<Schema, Pattern, Syntax>[Genericity<Pattern>]
  : never;

interface SetAllValueCases<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: OrExplained<
    FitsLookups<MatchedLookups<SchemaForPatternWrite<Schema, Pattern, Syntax>, Pattern, Syntax>>,
    RecordHint<SchemaForPatternWrite<Schema, Pattern, Syntax>, Pattern, Syntax>
  >;
  generic: { readonly '~fits': [Schema, Pattern] };
}

/** The compiler keeps `string & { a: 1 }`, which no value fits, so the reason stands beside it. */
type OrExplained<Value, Hint extends { text: string }> =
  [Value] extends [never] ? never
  : IsAny<Value> extends true ? Value
  : [Value, Value] extends [Primitive, object] ?
    Hint['text'] extends DefaultWriteHint['text'] ?
      Value
    : Value | Refusal<`no value fits every place that this path can mean; ${Hint['text']}`>
  : Value;

export type UpdaterForAll<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions = Dotted,
> = NoInfer<(current: Matched<Schema, Pattern, Syntax>) => SetAllValue<Schema, Pattern, Syntax>>;

/** `UpdaterForAll`, with the matches in collections. A wrapper's generic pattern keeps the plain one. */
export type UpdaterForCopy<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions = Dotted,
> = NoInfer<
  {
    concrete: UpdaterForAll<Schema, Pattern, CopyingSyntax<Pattern, Syntax>>;
    generic: UpdaterForAll<Schema, Pattern, Syntax>;
  }[Genericity<Pattern>]
>;

export type SchemaForPatternWrite<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions,
> = Declared<ApparentForPattern<Schema, Pattern, Syntax, NoKeys>>;

export type MatchedLookups<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions> =
  Pattern extends unknown ?
    IsWide<Pattern, Syntax> extends true ?
      never
    : LookupsAt<Places<Schema, PatternTokens<Pattern, Syntax>>>
  : never;

type LookupsAt<Each> = Each extends Place ? Step<Each['parent'], Each['name']> : never;
