import type { NoKeys } from '../infer/keys.js';
import type { FastOrFull } from '../infer/fast-path.js';
import type { GenericKeyLookup, KeysAtConstraints } from '../infer/generic-key.js';
import type { Apparent } from '../quirks/apparent.js';
import type { IsFound, ApparentAlong, Walk } from '../infer/walk.js';
import type { Declared } from '../narrow/narrow-mark.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../../core/path/path.js';
import type { Refusal } from '../quirks/bad-path.js';
import type { Genericity } from '../quirks/genericity.js';
import type { OnceKnown } from '../quirks/once-known.js';
import type { OneMember } from '../quirks/one-member.js';
import type { GenericityNow } from '../quirks/probe.js';
import type { No } from '../quirks/switch.js';
import type { Unmeasured } from '../quirks/unmeasured.js';
import type { PathForm } from '../../core/syntax/tokenize.js';
import type { Dynamic } from './dynamic.js';
import type { Explain } from './explain.js';
import type { ImpliedOperations, WriteOperation } from './operations.js';
import type { PathOrErrors } from './refuse.js';
import type { CreationErrors, KeyErrors } from './write-errors.js';
import type { IfCheckable, CheckedByCaller } from './unchecked.js';
import type { FastPlace, FastSetValue } from './fast-write.js';
import type { IsInvalid } from './valid-path.js';
import type { WriteParameter } from './write-parameter.js';

/**
 * The type for a path parameter in your own function that writes. If the write is allowed, this is
 * `Path` itself. If not, it holds the error message.
 *
 * `Operation` names the function whose rules apply: `'set'`, `'trySet'`, `'setIn'`, `'trySetIn'`,
 * `'tryUpdateIn'`, `'unset'` or `'unsetIn'`. A write with `{ create: false }` has the rules of
 * `'trySet'` or `'trySetIn'`, and one with `{ create: true }` those of `'create'` or `'createIn'`.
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
  // To explain a mismatch of two such tables, the compiler compares members until one differs. It
  // would unroll `concrete` for minutes, so that comes last.
  generic: GenericPathCases<Schema, Path, Operation, Syntax>[Genericity<Schema>];
  concrete: IfCheckable<
    Schema,
    Path,
    Syntax,
    WriteCasesBySchema<Schema, Path, Operation, Syntax>[GenericityNow<
      IsFound<Schema, Path, Syntax> | Genericity<Schema>,
      Genericity<Path>
    >]
  >;
}

/** In a known object, a generic path may be one of its keys. Any other is left to the caller. */
interface GenericPathCases<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  generic: Path & CheckedFor<Schema, Operation>;
  concrete: GenericKeyLookup<Schema, Path, Syntax> extends false ?
    Path & CheckedFor<Schema, Operation>
  : BareKeyOr<
      Path,
      EachRefusal<Schema, Apparent<Path, Syntax>, Operation, Syntax>,
      CheckedFor<Schema, Operation>
    >;
}

interface WriteCasesBySchema<
  in out Schema,
  in out Path extends AnyPath,
  in out Operation extends WriteOperation,
  in out Syntax extends SyntaxOptions,
> {
  concrete: CheckWrite<Declared<Schema>, Schema, Path, Operation, Syntax>;
  generic: GenericityNow<Path[number & keyof Path], Syntax> extends 'generic' ?
    PathOrErrors<
      Path,
      OneMember<EachRefusal<Schema, KeysAtConstraints<Path, Syntax>, Operation, Syntax>>
    >
  : CheckWriteOnApparent<ApparentAlong<Schema, Path, Syntax, NoKeys>, Path, Operation, Syntax>;
}

type BareKeyOr<Path, Refusals, Mark> = [Refusals] extends [never] ? Path : Path & Mark;

/** A generic key may be written if each key of its constraint may. This gives the refusals of those that may not. */
type EachRefusal<Schema, Path, Operation extends WriteOperation, Syntax extends SyntaxOptions> =
  Path extends AnyPath ?
    Path extends WritablePath<Schema, Path, Operation, Syntax> ?
      never
    : WritablePath<Schema, Path, Operation, Syntax>
  : never;

/** A type parameter may stand for any one member of its constraint. The whole gives the message. */
type CheckWriteOnApparent<
  ApparentSchema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
  Whole = ApparentSchema,
  ByMember = ApparentSchema extends unknown ?
    CheckWrite<ApparentSchema, Whole, Path, Operation, Syntax>
  : never,
> = [Path] extends [ByMember] ? Path : CheckWrite<Whole, Whole, Path, Operation, Syntax>;

/** Inside a wrapper the path is unknown, but its caller has been checked for these operations. */
export type CheckedFor<Schema, Operation extends WriteOperation> = CheckedForMark<
  Schema,
  ImpliedOperations[Operation]
> &
  CheckedByCaller<Schema>;

interface CheckedForMark<Schema, Operations> {
  readonly '~checkedFor': (schema: Schema, operation: Operations) => void;
}

/** A key is written as it was declared, and a parent that has been found counts as there. */
type CheckWrite<
  Schema,
  Narrowed,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
  Checked = WriteParameter<
    Path,
    Operation,
    PathKeyErrors<Schema, Path, Operation, Syntax>,
    Walk<Schema, Path, Syntax>
  >,
> =
  [Path] extends [Checked] ?
    PathOrErrors<Checked, CreationErrors<Narrowed, Path, Operation, Syntax>>
  : Checked;

/** Every reason to refuse the write whatever its option is, a missing key included, or `never`. */
type PathKeyErrors<
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> =
  Path extends Dynamic ? never
  : PathForm<Path, Syntax> extends 'wide' ? never
  : Path extends readonly [] ?
    Operation extends 'at' ?
      never
    : Refusal<'the root itself cannot be written; name a key'>
  : IsInvalid<Schema, Path, Syntax> extends No ? KeyErrors<Schema, Path, Operation, Syntax>
  : Explain<Schema, Path, Syntax>;
