import type { InPlaceWith, WriteOperation, WriteOptions } from '../types/check/operations.js';
import type { Advice } from '../types/check/advice.js';
import type { RefusalIfAny } from '../types/check/refuse.js';
import type { SetValue, UpdaterFor } from '../types/check/set-value.js';
import type { Scoped, NullRootError } from '../types/check/parent-rules.js';
import type { ValidPath } from '../types/check/valid-path.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { AnyFallback, OrFallback } from '../types/infer/fallback.js';
import type { Get } from '../types/infer/get.js';
import type { AnyPath, Dotted, PathArgument, SyntaxOptions } from '../core/path/path.js';
import type { Apparent } from '../types/quirks/apparent.js';
import type { Refusal } from '../types/quirks/bad-path.js';
import type { ScopeMark, ScopeOnWrite, ScopeRefusalFor } from './scope.js';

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
  readonly get: {
    <const Path extends PathArgument>(
      path: ValidPath<Schema, Path, Syntax>,
    ): Get<Schema, Path, Syntax>;
    <const Path extends PathArgument, Fallback extends AnyFallback>(
      path: ValidPath<Schema, Path, Syntax>,
      fallback: Fallback,
    ): OrFallback<Get<Schema, Path, Syntax>, Fallback>;
  };
  /** Returns the value at a path, or throws a `PathError` that has the full path. */
  readonly getOrThrow: <const Path extends PathArgument>(
    path: ValidPath<Schema, Path, Syntax>,
  ) => Exclude<Get<Schema, Path, Syntax>, undefined>;
  /** Tells whether the last key exists. */
  readonly has: <const Path extends PathArgument>(path: ValidPath<Schema, Path, Syntax>) => boolean;
  /** Writes in place, as the function `set` does, and returns the viewed value. */
  readonly set: <
    const Path extends PathArgument,
    const Options extends WriteOptions = WriteOptions,
  >(
    path: Advice<Path> &
      ViewWritePath<ScopeRefusal, ScopeOnWrite<Schema, this>, Path, InPlaceWith<Options>, Syntax>,
    value: SetValue<Schema, Path, Syntax>,
    options?: Options,
  ) => Schema;
  /** Writes if the data allows it, and returns whether it did. */
  readonly trySet: <const Path extends PathArgument>(
    path: Advice<Path, 'trySet'> &
      ViewWritePath<ScopeRefusal, ScopeOnWrite<Schema, this>, Path, 'trySet', Syntax>,
    value: SetValue<Schema, Path, Syntax>,
  ) => boolean;
  /** Replaces the value at a path with what your function returns for it. */
  readonly update: <
    const Path extends PathArgument,
    const Options extends WriteOptions = WriteOptions,
  >(
    path: Advice<Path> &
      ViewWritePath<ScopeRefusal, ScopeOnWrite<Schema, this>, Path, InPlaceWith<Options>, Syntax>,
    updater: UpdaterFor<Schema, Path, Syntax>,
    options?: Options,
  ) => Schema;
  /** Removes a key, and returns whether it was there. */
  readonly unset: <const Path extends PathArgument>(
    path: Advice<Path, 'unset'> &
      ViewWritePath<ScopeRefusal, ScopeOnWrite<Schema, this>, Path, 'unset', Syntax>,
  ) => boolean;
  /** Returns a view of the value at a path. That value is looked up again at each use. */
  readonly at: <const Path extends PathArgument>(
    path: ValidPath<Schema, Path, Syntax>,
  ) => View<
    Get<Schema, Path, Syntax>,
    Syntax,
    | ScopeRefusal
    | Extract<
        WritablePath<ScopeOnWrite<Schema, this>, Path, 'at', Scoped<Syntax>>,
        Refusal<unknown>
      >
  > &
    ScopeMark<Schema, ScopeOnWrite<Schema, this>, Path, Syntax>;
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

/**
 * What refuses the writes of a view of a whole object that may be `null` or `undefined`.
 *
 * @example
 * ```ts
 * type None = RootRefusal<{ port: number }, true>; // is never
 * ```
 */
export type RootRefusal<Schema, Trigger> =
  Trigger extends unknown ? RefusalIfAny<NullRootError<Apparent<Schema, Trigger>, 'set'>> : never;
