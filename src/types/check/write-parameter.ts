import type { AnyLookup, FitsLookups } from '../infer/lookup.js';
import type { IsNotTypedYet, PathArgument } from '../../core/path/path.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { KeyOperation } from './operations.js';

/** The parameter type for a write to a path or a pattern, given its errors and its lookups. */
export type WriteParameter<
  Path,
  Operation,
  Errors,
  Lookups extends AnyLookup,
  Hint extends { text: string } = DefaultWriteHint,
> =
  [Errors] extends [never] ?
    KeyOperation<Operation> extends 'set' | 'setIn' ?
      IfSettable<Path, FitsLookups<Lookups>, Hint>
    : Path
  : IsNotTypedYet<Path> extends true ? PathArgument
  : Errors;

/** In an interface, so that another one is worked out only when it is shown. */
export interface DefaultWriteHint {
  text: 'set the parent as a whole, or narrow first';
}

/** `Path`, unless no value could be written there. */
type IfSettable<Path, Value, Hint extends { text: string }> = SettableCases<
  Path,
  Value,
  Hint
>[GenericityNow<Value, Genericity<Path>>];

interface SettableCases<in out Path, in out Value, in out Hint extends { text: string }> {
  concrete: [Value] extends [never] ?
    Refusal<`no value fits every place that this path can mean; ${Hint['text']}`>
  : Path;
  generic: Path;
}
