import type { NoKeys } from '../infer/keys.js';
import type { FastOrFull } from '../infer/fast-path.js';
import type { IsFound, ApparentAlong, Walk } from '../infer/walk.js';
import type { Declared } from '../narrow/narrow-mark.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { No } from '../quirks/switch.js';
import type { Unmeasured } from '../quirks/unmeasured.js';
import type { PathForm } from '../../core/syntax/tokenize.js';
import type { Dynamic } from './dynamic.js';
import type { Explain } from './explain.js';
import type { WriteErrors, WriteOperation } from './write-errors.js';
import type { IfCheckable, CheckedByCaller } from './strict.js';
import type { FastPlace, FastSetValue } from './fast-write.js';
import type { IsInvalid } from './valid-path.js';
import type { WidePathError, WriteParameter } from './write-parameter.js';

/**
 * The type for a path parameter in your own function that writes. If the write is allowed, this is
 * `Path` itself. If not, it holds the error message.
 *
 * `Operation` names the function whose rules apply: `'set'`, `'trySet'`, `'setIn'`, `'trySetIn'`,
 * `'unset'` or `'unsetIn'`. Each `update` function has the rules of its `set` function, and `'at'`
 * is for a view's scope.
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
    WritablePathCases<Schema, Path, Unmeasured<Operation>, Syntax>[FastOrFull<
      FastSetValue<FastPlace<Schema, Path, Syntax>, Syntax, Unmeasured<Operation>>,
      Syntax
    >]
  : Path;

interface WritablePathCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  fast: Path;
  full: FullWriteCheck<Schema, Path, Operation, Syntax>;
  generic: FullWriteCheck<Schema, Path, Operation, Syntax>;
}

type FullWriteCheck<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> = WriteCasesByPath<Schema, Path, Operation, Syntax>[Genericity<Path>];

interface WriteCasesByPath<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: IfCheckable<
    Schema,
    Path,
    Syntax,
    WriteCasesBySchema<Schema, Path, Operation, Syntax>[GenericityNow<
      IsFound<Schema, Path, Syntax> | Genericity<Schema>,
      Genericity<Path>
    >]
  >;
  generic: Path & CheckedFor<Schema, Operation>;
}

interface WriteCasesBySchema<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: CheckWrite<Declared<Schema>, Path, Operation, Syntax>;
  generic: CheckWriteOnApparent<
    ApparentAlong<Schema, Path, Syntax, NoKeys>,
    Path,
    Operation,
    Syntax
  >;
}

/** A type parameter may stand for any one member of its constraint. The whole gives the message. */
type CheckWriteOnApparent<
  ApparentSchema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
  ByMember = ApparentSchema extends unknown ? CheckWrite<ApparentSchema, Path, Operation, Syntax>
  : never,
> = [Path] extends [ByMember] ? Path : CheckWrite<ApparentSchema, Path, Operation, Syntax>;

/** Inside a wrapper the path is unknown, but its caller has been checked for these operations. */
export type CheckedFor<Schema, Operation extends WriteOperation> = CheckedForMark<
  Schema,
  ImpliedOperations[Operation]
> &
  CheckedByCaller<Schema>;

interface CheckedForMark<Schema, Operations> {
  readonly '~checkedFor': (schema: Schema, operation: Operations) => void;
}

/** A path that was checked for one operation also serves these. */
interface ImpliedOperations {
  set: 'set' | 'trySet' | 'setIn' | 'trySetIn';
  trySet: 'trySet' | 'trySetIn';
  setIn: 'setIn' | 'trySetIn';
  trySetIn: 'trySetIn';
  unset: 'unset' | 'unsetIn';
  unsetIn: 'unsetIn';
  at: 'at';
}

type CheckWrite<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> = WriteParameter<
  Path,
  Operation,
  PathWriteErrors<Schema, Path, Operation, Syntax>,
  Walk<Schema, Path, Syntax>
>;

/** Every reason to refuse the write, a missing key included, or `never`. */
type PathWriteErrors<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> =
  Path extends Dynamic ? never
  : PathForm<Path, Syntax> extends 'wide' ? WidePathError<Schema>
  : Path extends readonly [] ?
    Operation extends 'at' ?
      never
    : Refusal<'the root itself cannot be written; name a key'>
  : IsInvalid<Schema, Path, Syntax> extends No ? WriteErrors<Schema, Path, Operation, Syntax>
  : Explain<Schema, Path, Syntax>;
