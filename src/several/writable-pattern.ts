import type { IfValid, Refuse } from '../check/bad-path.js';
import type { Dynamic } from '../check/dynamic.js';
import type { CheckedFor, IfSettable, Refused, UnlessUntyped } from '../check/writable-path.js';
import type { NeverWritten, ToEnding, WriteOperation } from '../check/write-rules.js';
import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../path/path.js';
import type { ValidPattern } from '../patterns/valid-pattern.js';
import type { Token } from '../syntax/token.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { Genericity } from '../types/switch.js';
import type { Place, Places } from './places.js';
import type { FitsMatches, Writing } from './set-all-value.js';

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
  [Pattern] extends [unknown] ?
    ByPattern<Schema, Pattern, `${Operation}`, Syntax>[Genericity<Pattern>]
  : Pattern;

interface ByPattern<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: CheckAll<Writing<Schema, Pattern, Syntax>, Pattern, Operation, Syntax>;
  generic: Pattern & CheckedFor<Schema, Operation> & { readonly '~pattern': true };
}

type CheckAll<
  Schema,
  Pattern extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
  Faults = PatternFaults<Schema, Pattern, Operation, Syntax>,
> =
  [Faults] extends [never] ?
    Operation extends 'unset' ?
      Pattern
    : IfSettable<Pattern, FitsMatches<Schema, Pattern, Syntax>>
  : Refused<Pattern, Faults>;

type PatternFaults<
  Schema,
  Pattern extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> =
  Pattern extends Dynamic ? never
  : IsWide<Pattern, Syntax> extends true ? UnlessUntyped<Schema>
  : IfValid<
      Pattern,
      ValidPattern<Schema, Pattern, Syntax>,
      Refuse<ObjectionsToAll<Schema, Tokenize<Pattern, Syntax>, Operation>>
    >;

type ObjectionsToAll<Schema, Tokens, Operation> =
  ToProto<Tokens> | ObjectionsAt<Places<Schema, Tokens>, Operation>;

export type ToProto<Tokens> =
  Tokens extends (infer Here)[] ?
    Here extends { name: '__proto__' } ?
      NeverWritten
    : never
  : never;

export type ObjectionsAt<Each, Operation> =
  Each extends Place ? ToEnding<Each['parent'], Token<Each['name']>, Operation> : never;
