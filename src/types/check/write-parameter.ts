import type { Kind } from '../infer/kind.js';
import type { AnySlot, FitsSlots } from '../infer/lookup.js';
import type { IsNotTypedYet, PathArgument } from '../../core/path/path.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { Settled } from '../quirks/probe.js';

/** The parameter type for a write to a path or a pattern, given its faults and the slots that it can land in. */
export type WriteVerdict<
  Path,
  Operation,
  Faults,
  Slots extends AnySlot,
  Cure extends { text: string } = Remedy,
> =
  [Faults] extends [never] ?
    Operation extends 'set' | 'trySet' | 'setIn' ?
      IfSettable<Path, FitsSlots<Slots>, Cure>
    : Path
  : IsNotTypedYet<Path> extends true ? PathArgument
  : Faults;

/** In an interface, so that another one is worked out only when it is shown. */
export interface Remedy {
  text: 'set the parent as a whole, or narrow first';
}

type IfSettable<Path, Value, Cure extends { text: string }> = Settable<Path, Value, Cure>[Settled<
  Value,
  Genericity<Path>
>];

interface Settable<in out Path, in out Value, in out Cure extends { text: string }> {
  concrete: [Value] extends [never] ?
    Refusal<`no value fits every place that this path can mean; ${Cure['text']}`>
  : Path;
  generic: Path;
}

export type UnlessUntyped<Schema> =
  IsUntyped<Schema> extends true ? never
  : Refusal<'this path is not known at compile time; wrap it in dynamic() to write unchecked'>;

export type IsUntyped<Schema> =
  Kind<Schema> extends 'untyped' ? true
  : [string, Record<string, unknown>] extends [keyof Schema, Schema] ? true
  : false;
