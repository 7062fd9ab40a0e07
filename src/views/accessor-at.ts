import type { ValidPath } from '../types/check/valid-path.js';
import { misuse } from '../core/errors/failure.js';
import type { AnyPath, Dotted, PathArgument } from '../core/path/path.js';
import { join } from '../core/syntax/join.js';
import { toRoute, type PathParser } from '../core/syntax/path-cache.js';
import { createAccessor, routeOfAccessor } from './accessor.js';
import type { AccessorBelow, BaseAccessor } from './accessor-below.js';

export function accessorAtWith(base: unknown, path: AnyPath, parser: PathParser): unknown {
  const scope = routeOfAccessor(base);
  if (!scope) misuse('Expected an accessor from accessor, accessorAt or toAccessor');
  return createAccessor(join(scope, parser(path)));
}

/**
 * Makes an accessor for a path below another accessor. The path is checked against that accessor's
 * value, and the result's `path` is the full path.
 *
 * @example
 * ```ts
 * type Trip = { home: { city: string } };
 * const city = accessorAt(accessor<Trip>()('home'), 'city');
 * [city.path, city.get({ home: { city: 'Oslo' } })]; // => ['home.city', 'Oslo']
 * ```
 */
export function accessorAt<
  Schema,
  Value,
  Written,
  const Path extends PathArgument,
  BasePath extends AnyPath = AnyPath,
  IsNeverCreated = false,
>(
  base: BaseAccessor<Schema, Value, Written, BasePath, IsNeverCreated>,
  path: ValidPath<Value, Path>,
): AccessorBelow<Schema, Value, Written, BasePath, IsNeverCreated, Path, Dotted>;
export function accessorAt(base: unknown, path: AnyPath): unknown {
  return accessorAtWith(base, path, toRoute);
}
