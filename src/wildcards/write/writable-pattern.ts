import type { Dynamic } from '../../types/check/dynamic.js';
import type { IfValid, RefusalIfAny } from '../../types/check/refuse.js';
import type { WriteOperation } from '../../types/check/operations.js';
import type { IfCheckable } from '../../types/check/unchecked.js';
import type { CheckedFor } from '../../types/check/writable-path.js';
import type { WriteParameter } from '../../types/check/write-parameter.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../../core/path/path.js';
import type { PlaceErrors, KeyNameErrors, NegativeIndexErrors } from '../search/place-rules.js';
import type { CopyingSyntax } from '../search/opened.js';
import type { Places } from '../search/places.js';
import type { CheckPattern } from '../search/valid-pattern.js';
import type { Genericity } from '../../types/quirks/genericity.js';
import type { OnceKnown } from '../../types/quirks/once-known.js';
import type { Unmeasured } from '../../types/quirks/unmeasured.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';
import type { Tokenize } from '../../core/syntax/tokenize.js';
import type { RecordHint } from './record-hint.js';
import type { MatchedLookups, SchemaForPatternWrite } from './set-all-value.js';

/**
 * `WritablePath` for the patterns of `updateAll` (`'set'`), `updateAllIn` (`'setIn'`) and
 * `unsetAll` (`'unset'`). Every place that the pattern can match must allow the write.
 *
 * @example
 * ```ts
 * type Rows = { id: number; note?: string }[];
 *
 * function drop<const Pattern extends string>(rows: Rows, pattern: WritablePattern<Rows, Pattern, 'unset'>) {
 *   return unsetAll(rows, pattern);
 * }
 * drop([{ id: 1, note: 'a' }], '*.note'); // => 1
 * ```
 */
export type WritablePattern<
  Schema,
  Pattern extends AnyPath,
  Operation extends 'set' | 'setIn' | 'unset' = 'set',
  Syntax extends SyntaxOptions = Dotted,
> =
  [Pattern] extends [OnceKnown] ?
    WritablePatternCases<Schema, Pattern, Unmeasured<Operation>, Syntax>[Genericity<Pattern>]
  : Pattern;

interface WritablePatternCases<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: IfCheckable<
    Schema,
    Pattern,
    Syntax,
    CheckPatternWrite<
      Schema,
      Pattern,
      Operation,
      Operation extends 'setIn' ? CopyingSyntax<Pattern, Syntax> : Syntax
    >
  >;
  generic: Pattern & CheckedFor<Schema, Operation> & { readonly '~pattern': true };
}

type CheckPatternWrite<
  Given,
  Pattern extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
  Schema = SchemaForPatternWrite<Given, Pattern, Syntax>,
> = WriteParameter<
  Pattern,
  Operation,
  PatternWriteErrors<Schema, Pattern, Operation, Syntax>,
  MatchedLookups<Schema, Pattern, Syntax>,
  RecordHint<Schema, Pattern, Syntax>
>;

type PatternWriteErrors<
  Schema,
  Pattern extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> =
  Pattern extends Dynamic ? never
  : IsWide<Pattern, Syntax> extends true ? never
  : IfValid<
      Pattern,
      CheckPattern<Schema, Pattern, Syntax>,
      RefusalIfAny<RuleErrorsForPattern<Schema, Tokenize<Pattern, Syntax>, Operation>>
    >;

type RuleErrorsForPattern<Schema, Tokens, Operation> = Unnamed<
  | KeyNameErrors<Tokens>
  | NegativeIndexErrors<Schema, Tokens>
  | PlaceErrors<Places<Schema, Tokens>, Operation>
>;
