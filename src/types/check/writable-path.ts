import type { NoKeys } from '../infer/keys.js';
import type { RouteFor } from '../infer/fast-get.js';
import type { Found, SeenAlong, Walk } from '../infer/walk.js';
import type { Declared } from '../narrow/narrow-mark.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { Settled } from '../quirks/probe.js';
import type { No } from '../quirks/switch.js';
import type { Unmeasured } from '../quirks/unmeasured.js';
import type { Form } from '../../core/syntax/tokenize.js';
import type { Dynamic } from './dynamic.js';
import type { Explain } from './explain.js';
import type { Objections, WriteOperation } from './write-errors.js';
import type { Strictly, Vouched } from './strict.js';
import type { UsualSlots, UsualWrite } from './fast-write.js';
import type { Doubt } from './valid-path.js';
import type { UnlessUntyped, WriteVerdict } from './write-parameter.js';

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
  [Path] extends [OnceKnown] ?
    Checking<Schema, Path, Unmeasured<Operation>, Syntax>[RouteFor<
      UsualWrite<UsualSlots<Schema, Path>, Syntax, Unmeasured<Operation>>,
      Syntax
    >]
  : Path;

interface Checking<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  short: Path;
  full: FullCheck<Schema, Path, Operation, Syntax>;
  generic: FullCheck<Schema, Path, Operation, Syntax>;
}

type FullCheck<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> = ByPath<Schema, Path, Operation, Syntax>[Genericity<Path>];

interface ByPath<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: Strictly<
    Schema,
    Path,
    Syntax,
    BySchema<Schema, Path, Operation, Syntax>[Settled<
      Found<Schema, Path, Syntax> | Genericity<Schema>,
      Genericity<Path>
    >]
  >;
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
> &
  Vouched<Schema>;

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
> = WriteVerdict<
  Path,
  Operation,
  WriteFaults<Schema, Path, Operation, Syntax>,
  Walk<Schema, Path, Syntax>
>;

type WriteFaults<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> =
  Path extends Dynamic ? never
  : Form<Path, Syntax> extends 'wide' ? UnlessUntyped<Schema>
  : Path extends readonly [] ?
    Operation extends 'at' ?
      never
    : Refusal<'the root itself cannot be written; name a key'>
  : Doubt<Schema, Path, Syntax> extends No ? Objections<Schema, Path, Operation, Syntax>
  : Explain<Schema, Path, Syntax>;
