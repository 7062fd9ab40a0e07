import type { Advice } from '../types/check/advice.js';
import type { RefusalIfAny } from '../types/check/refuse.js';
import type { WriteOperation } from '../types/check/write-errors.js';
import type { SetValue, UpdaterFor } from '../types/check/set-value.js';
import type { Scoped, NullRootError } from '../types/check/strict.js';
import type { ValidPath } from '../types/check/valid-path.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { AnyFallback, FallbackArgument, OrFallback } from '../types/infer/fallback.js';
import type { Get } from '../types/infer/get.js';
import type { AnyPath, Dotted, PathArgument, SyntaxOptions } from '../core/path/path.js';
import type { IfStrict } from '../core/path/strictness.js';
import type { Apparent } from '../types/quirks/apparent.js';
import type { Refusal } from '../types/quirks/bad-path.js';

/**
 * What `view` returns: the plain functions, bound to an object. `ScopeRefusal` holds the refusal for a
 * scope that can be read but not written through.
 *
 * @example
 * ```ts
 * function connect(db: View<{ host: string }>) {
 *   return db.get('host');
 * }
 * connect(view({ db: { host: 'db1' } }).at('db')); // => 'db1'
 * ```
 */
export interface View<
  in out Schema,
  in out Syntax extends SyntaxOptions = Dotted,
  in out ScopeRefusal = never,
> {
  /** Returns the value at a path, or the fallback if that is `undefined`. */
  readonly get: <
    const Path extends PathArgument,
    Fallback extends AnyFallback = never,
    Expected = never,
    Trigger = true,
  >(
    path: ValidPath<Schema, Path, Syntax>,
    fallback: FallbackArgument<Fallback, Expected, Trigger>,
  ) => OrFallback<Get<Schema, Path, Syntax>, Fallback, Expected, Trigger>;
  /** Returns the value at a path, or throws a `PathError` that has the full path. */
  readonly getOrThrow: <const Path extends PathArgument>(
    path: ValidPath<Schema, Path, Syntax>,
  ) => Exclude<Get<Schema, Path, Syntax>, undefined>;
  /** Tells whether the last key exists. */
  readonly has: <const Path extends PathArgument>(path: ValidPath<Schema, Path, Syntax>) => boolean;
  /** Writes in place, creating missing parents, and returns the viewed value. */
  readonly set: <const Path extends PathArgument>(
    path: Advice<Path> & ViewWritePath<ScopeRefusal, Schema, Path, 'set', Syntax>,
    value: SetValue<Schema, Path, Syntax>,
  ) => Schema;
  /** Writes if the data allows it, and returns whether it did. */
  readonly trySet: <const Path extends PathArgument>(
    path: Advice<Path, 'trySet'> & ViewWritePath<ScopeRefusal, Schema, Path, 'trySet', Syntax>,
    value: SetValue<Schema, Path, Syntax>,
  ) => boolean;
  /** Replaces the value at a path with what your function returns for it. */
  readonly update: <const Path extends PathArgument>(
    path: Advice<Path> & ViewWritePath<ScopeRefusal, Schema, Path, 'set', Syntax>,
    updater: UpdaterFor<Schema, Path, Syntax>,
  ) => Schema;
  /** Removes a key, and returns whether it was there. */
  readonly unset: <const Path extends PathArgument>(
    path: Advice<Path, 'unset'> & ViewWritePath<ScopeRefusal, Schema, Path, 'unset', Syntax>,
  ) => boolean;
  /** Returns a view of the value at a path. That value is looked up again at each use. */
  readonly at: <const Path extends PathArgument>(
    path: ValidPath<Schema, Path, Syntax>,
  ) => View<
    Get<Schema, Path, Syntax>,
    Syntax,
    ScopeRefusal | Extract<WritablePath<Schema, Path, 'at', Scoped<Syntax>>, Refusal<unknown>>
  >;
}

/** The scope's refusal if it has one, and otherwise `WritablePath`. */
type ViewWritePath<
  ScopeRefusal,
  Schema,
  Path extends AnyPath,
  Operation extends WriteOperation,
  Syntax extends SyntaxOptions,
> =
  [ScopeRefusalFor<ScopeRefusal, Operation>] extends [never] ?
    WritablePath<Schema, Path, Operation, Scoped<Syntax>>
  : ScopeRefusalFor<ScopeRefusal, Operation>;

/** What only the strict entry refuses is safe for the operations that do not throw. */
type ScopeRefusalFor<ScopeRefusal, Operation> = IfStrict<
  Operation extends 'set' ? ScopeRefusal
  : Exclude<ScopeRefusal, Refusal<`${string}, or use trySet`>>,
  ScopeRefusal
>;

/** What refuses the writes of a view of a whole object. */
export type RootRefusal<Schema, Trigger> = IfStrict<
  RefusalIfAny<NullRootError<Apparent<Schema, Trigger>, unknown>>,
  never
>;
