import type { AnyPath, Dotted, IsWide, SyntaxOptions } from '../path/path.js';
import type { Matched } from '../patterns/matched.js';
import type { Searched } from '../patterns/valid-pattern.js';
import type { Tokenize } from '../syntax/tokenize.js';
import type { NoKeys } from '../types/apparent.js';
import type { Declared } from '../types/narrow-mark.js';
import type { FitsSlots } from '../types/set-value.js';
import type { Step } from '../types/step.js';
import type { Genericity } from '../types/switch.js';
import type { Place, Places } from './places.js';

/**
 * `SetValue` for a pattern: what fits every place that it can match.
 *
 * @example
 * ```ts
 * type Email = SetAllValue<{ from: { email: string }; to: { email: string | null } }, '*.email'>; // is string
 * ```
 */
export type SetAllValue<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions = Dotted> =
  [Pattern] extends [unknown] ? ValuesForAll<Schema, Pattern, Syntax>[Genericity<Pattern>] : never;

interface ValuesForAll<
  in out Schema,
  in out Pattern extends AnyPath,
  in out Syntax extends SyntaxOptions,
> {
  concrete: FitsMatches<Writing<Schema, Pattern, Syntax>, Pattern, Syntax>;
  generic: { readonly '~fits': [Schema, Pattern] };
}

export type UpdaterForAll<
  Schema,
  Pattern extends AnyPath,
  Syntax extends SyntaxOptions = Dotted,
> = NoInfer<(current: Matched<Schema, Pattern, Syntax>) => SetAllValue<Schema, Pattern, Syntax>>;

export type Writing<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions> = Declared<
  Searched<Schema, Pattern, Syntax, NoKeys>
>;

export type FitsMatches<Schema, Pattern extends AnyPath, Syntax extends SyntaxOptions> = FitsSlots<
  Pattern extends unknown ?
    IsWide<Pattern, Syntax> extends true ?
      never
    : SlotsAt<Places<Schema, Tokenize<Pattern, Syntax>>>
  : never
>;

type SlotsAt<Each> = Each extends Place ? Step<Each['parent'], Each['name']> : never;
