import type { AnyPath, Dotted, Route } from '../core/path/path.js';
import { getAt } from '../read/get.js';
import { getOrThrowAt } from '../read/get-or-throw.js';
import { hasAt } from '../read/has.js';
import { read } from '../read/step.js';
import { join } from '../core/syntax/join.js';
import { toRoute, type PathParser } from '../core/syntax/path-cache.js';
import { setAt } from '../write/set.js';
import { trySetAt } from '../write/try-set.js';
import { unsetAt } from '../write/unset.js';
import { updateAt } from '../write/update.js';
import type { Updater } from '../write/updater.js';
import type { RootRefusal, View } from './view-type.js';

export function createView(
  root: unknown,
  parser: PathParser,
  scope?: Route,
): Record<keyof View<unknown>, unknown> {
  const route: PathParser = scope ? (path) => join(scope, parser(path)) : parser;
  const viewed = (object: unknown): unknown => (scope ? read(object, scope.keys) : object);
  return {
    get: (path: AnyPath, fallback?: unknown) => getAt(root, route(path), fallback),
    getOrThrow: (path: AnyPath) => getOrThrowAt(root, route(path)),
    has: (path: AnyPath) => hasAt(root, route(path)),
    set: (path: AnyPath, value: unknown, options?: unknown) =>
      viewed(setAt(root, route(path), value, options)),
    trySet: (path: AnyPath, value: unknown) => trySetAt(root, route(path), value),
    update: (path: AnyPath, updater: Updater, options?: unknown) =>
      viewed(updateAt(root, route(path), updater, options)),
    unset: (path: AnyPath) => unsetAt(root, route(path)),
    at: (path: AnyPath) => createView(root, parser, route(path)),
  };
}

/**
 * Binds the functions that read and write to one object. The view keeps no copy, so it sees every
 * change.
 *
 * @example
 * ```ts
 * const config: { db: { host: string; password?: string } } = { db: { host: 'db1' } };
 * const db = view(config).at('db');
 * db.get('host'); // => 'db1'
 * db.getOrThrow('password'); // throws: Path 'db.password' failed
 * ```
 */
export function view<Schema, Trigger = true>(
  object: Schema,
): View<Schema, Dotted, RootRefusal<Schema, Trigger>>;
export function view(object: unknown): unknown {
  return createView(object, toRoute);
}
