import type { AnyPath, Dotted, SyntaxOptions } from '../path/path.js';
import type { Form, Tokenize } from '../syntax/tokenize.js';
import type { NoKeys, Settled } from '../types/apparent.js';
import type { Kind } from '../types/kind.js';
import type { Declared } from '../types/narrow-mark.js';
import type { FitsAll } from '../types/set-value.js';
import type { Genericity } from '../types/switch.js';
import type { Found, SeenAlong } from '../types/walk.js';
import type { Refusal, Refuse } from './bad-path.js';
import type { Dynamic } from './dynamic.js';
import type { Explain } from './explain.js';
import type { Doubt } from './valid-path.js';
import type { NotTypedYet } from './write-parameter.js';
import type { IsPlainWrite, Objections, WriteOperation } from './write-rules.js';

/**
 * The parameter type of a checked write: `Path` itself if the write is sound, and otherwise an
 * error message. `Operation` picks the rules: `'set'` (also for `update`), `'trySet'`, `'setIn'`
 * (also for `updateIn`), `'unset'`, `'unsetIn'`, or `'at'` for a view's scope.
 *
 * @example
 * ```ts
 * type State = { readonly id: string; count: number };
 * const state: State = { id: 'a', count: 0 };
 *
 * function put<const Path extends string>(path: WritablePath<State, Path>, value: SetValue<State, Path>) {
 *   return set(state, path, value);
 * }
 * put('count', 1); // => { id: 'a', count: 1 }
 * put('id', 'b'); // error: 'id' is readonly; use setIn to change a copy
 * ```
 */
export type WritablePath<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation = 'set',
  Syntax extends SyntaxOptions = Dotted,
> =
  // In a template, `Operation` is not compared by variance alone, so a `'set'` path can pass as a `'setIn'` one.
  [Path] extends [unknown] ? ByPath<Schema, Path, `${Operation}`, Syntax>[Genericity<Path>] : Path;

interface ByPath<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: BySchema<Schema, Path, Operation, Syntax>[Settled<
    Found<Schema, Path, Syntax> | Genericity<Schema>,
    Genericity<Path>
  >];
  generic: Path & CheckedFor<Schema, Operation>;
}

interface BySchema<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: CheckWrite<Declared<Schema>, Path, Operation, Syntax>;
  generic: CheckSeen<SeenAlong<Schema, Path, Syntax, NoKeys>, Path, Operation, Syntax>;
}

/** A type parameter may stand for any one member of its constraint. The whole gives the message. */
type CheckSeen<
  Seen,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
  ByMember = Seen extends unknown ? CheckWrite<Seen, Path, Operation, Syntax> : never,
> = [Path] extends [ByMember] ? Path : CheckWrite<Seen, Path, Operation, Syntax>;

/** Inside a wrapper the path is unknown, but its caller has been checked for these operations. */
export type CheckedFor<Schema, Operation extends WriteOperation> = Permits<
  Schema,
  Implied[Operation]
>;

interface Permits<Schema, Operations> {
  readonly '~checkedFor': (schema: Schema, operation: Operations) => void;
}

interface Implied {
  set: 'set' | 'trySet' | 'setIn';
  trySet: 'trySet';
  setIn: 'setIn';
  unset: 'unset' | 'unsetIn';
  unsetIn: 'unsetIn';
  at: 'at';
}

type CheckWrite<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
  Faults = WriteFaults<Schema, Path, Operation, Syntax>,
> =
  [Faults] extends [never] ?
    Operation extends 'unset' | 'unsetIn' | 'at' ?
      Path
    : IfSettable<Path, FitsAll<Schema, Path, Syntax>>
  : Refused<Path, Faults>;

/** The faults, unless no path has been typed yet. */
export type Refused<Path, Faults> = [Extract<Path, NotTypedYet>] extends [never] ? Faults : AnyPath;

export type IfSettable<Path, Value> = Settable<Path, Value>[Settled<Value, Genericity<Path>>];

interface Settable<in out Path, in out Value> {
  concrete: [Value] extends [never] ?
    Refusal<'no value fits every place that this path can mean; set the parent as a whole, or narrow first'>
  : Path;
  generic: Path;
}

type WriteFaults<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> =
  Path extends Dynamic ? never
  : Form<Path, Syntax> extends 2 ? UnlessUntyped<Schema>
  : Path extends readonly [] ?
    Operation extends 'at' ?
      never
    : Refusal<'the root itself cannot be written; name a key'>
  : Doubt<Schema, Path, Syntax> extends 0 ?
    IsPlainWrite<Schema, Path, Operation, Form<Path, Syntax>> extends true ?
      never
    : Refuse<
        Objections<Schema, Tokenize<Path, Syntax>, Operation, Path extends string ? true : false>
      >
  : Explain<Schema, Path, Syntax>;

export type UnlessUntyped<Schema> =
  IsUntyped<Schema> extends true ? never
  : Refusal<'this path is not known at compile time; wrap it in dynamic() to write unchecked'>;

export type IsUntyped<Schema> =
  Kind<Schema> extends 'untyped' ? true
  : [string, Record<string, unknown>] extends [keyof Schema, Schema] ? true
  : false;
