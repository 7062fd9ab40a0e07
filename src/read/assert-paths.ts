import type { NotAny } from '../types/check/strict.js';
import type { ValidPath } from '../types/check/valid-path.js';
import { misuse, throwAll } from '../core/errors/failure.js';
import type { HavingValues } from '../types/narrow/narrow.js';
import type { AnyPath, Dotted, SyntaxOptions } from '../core/path/path.js';
import type { OnceKnown } from '../types/quirks/once-known.js';
import { toRoute, type PathParser } from '../core/syntax/path-cache.js';
import { absence } from './get-or-throw.js';
import { locateAt } from './locate.js';

export type ValidPaths<Schema, Paths extends readonly AnyPath[], Syntax extends SyntaxOptions> =
  [Paths] extends [OnceKnown] ?
    { [Index in keyof Paths]: ValidPath<Schema, Paths[Index], Syntax> } & NotAny<Paths>
  : Paths;

export function assertEach(object: unknown, paths: readonly AnyPath[], parser: PathParser): void {
  if (!Array.isArray(paths)) misuse('assertPaths takes an array of paths');
  const errors = Array.from(paths, parser).flatMap(
    (route) => absence(route, locateAt(object, route)) ?? [],
  );
  throwAll(errors, '1 path has no value', 'paths have no value');
}

/**
 * Checks that every path has a value, and narrows the object's type.
 *
 * @param paths An array of paths. Each is a string or an array of keys.
 * @throws `PathError` that lists every path without a value. Its fields describe the first, and its
 * `cause` has an error for each.
 * @example
 * ```ts
 * const config: { db?: { host?: string; port?: number } } = { db: { host: 'db1' } };
 * assertPaths(config, ['db.host']);
 * config.db.host.toUpperCase(); // => 'DB1'
 * assertPaths(config, ['db.host', 'db.port']); // throws: 1 path has no value
 * ```
 */
export function assertPaths<Schema, const Paths extends readonly AnyPath[]>(
  object: Schema,
  paths: ValidPaths<Schema, Paths, Dotted>,
): asserts object is Schema & HavingValues<Schema, Paths>;
export function assertPaths(object: unknown, paths: readonly AnyPath[]): void {
  assertEach(object, paths, toRoute);
}
