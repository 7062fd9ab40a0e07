import type { Advice } from '../types/check/advice.js';
import type { AlsoInferring, SetValue, UpdaterOfPresent } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { PathArgument, SyntaxOptions } from '../core/path/path.js';
import type { PathFunctions } from './path-functions.js';

/**
 * What `withSeparator` returns. A later release may add to it, so give a set of functions that you
 * make by hand the type `PathFunctions`, which stays as it is.
 *
 * @example
 * ```ts
 * const slash: AllPathFunctions<{ separator: '/' }> = withSeparator('/');
 * slash.trySetIn({ db: { port: 1 } }, 'db/port', 2); // => { db: { port: 2 } }
 * ```
 */
export interface AllPathFunctions<
  in out Syntax extends SyntaxOptions,
> extends PathFunctions<Syntax> {
  readonly trySetIn: <Schema, const Path extends PathArgument, Value = unknown>(
    object: Schema,
    path: Advice<Path, 'trySetIn'> & WritablePath<Schema, Path, 'trySetIn', Syntax>,
    value: AlsoInferring<SetValue<Schema, Path, Syntax>, Value>,
  ) => Copied<Schema, Path, [Value], Syntax>;
  readonly tryUpdateIn: <Schema, const Path extends PathArgument, Value = unknown>(
    object: Schema,
    path: Advice<Path, 'tryUpdateIn'> & WritablePath<Schema, Path, 'tryUpdateIn', Syntax>,
    updater: AlsoInferring<
      UpdaterOfPresent<Schema, Path, Syntax>,
      Value,
      (current: never) => Value
    >,
  ) => Copied<Schema, Path, [Value], Syntax>;
}
