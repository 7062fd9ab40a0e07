import type { ValidPath } from '../types/check/valid-path.js';
import { failure } from '../core/errors/failure.js';
import type { PathError } from '../core/errors/path-error.js';
import { quote } from '../core/errors/wording.js';
import type { Get } from '../types/infer/get.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { locateAt, type Located } from './locate.js';

/** The error for a path that has no value, if it has none. */
export function absence(route: Route, place: Located<unknown>): PathError | undefined {
  if (!place.found) {
    const problem = place.reason === 'missing' ? ` with no key ${quote(place.key)}` : '';
    return failure(place.reason, route, place.reached.length, place.value, problem);
  }
  if (place.value !== undefined) return undefined;
  return place.parent ?
      failure(
        'missing',
        route,
        route.keys.length - 1,
        place.parent,
        ` whose ${quote(place.key)} is undefined`,
      )
    : failure('missing', route, 0, undefined);
}

export function getOrThrowAt(object: unknown, route: Route): unknown {
  const place = locateAt(object, route);
  const error = absence(route, place);
  if (error) throw error;
  return place.value;
}

/**
 * Returns the value at a path, and throws if it is `undefined`.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @throws `PathError` if there is no value. Its fields `reached` and `key` say where the path
 * ended.
 * @example
 * ```ts
 * const config: { port?: number; tls?: { key: string } } = { port: 80 };
 * getOrThrow(config, 'port'); // => 80
 * getOrThrow(config, 'tls.key'); // throws: Path 'tls.key' failed: the root is an object with no key 'tls'
 * ```
 */
export function getOrThrow<Schema, const Path extends PathArgument>(
  object: Schema,
  path: ValidPath<Schema, Path>,
): Exclude<Get<Schema, Path>, undefined>;
export function getOrThrow(object: unknown, path: AnyPath): unknown {
  return getOrThrowAt(object, toRoute(path));
}
