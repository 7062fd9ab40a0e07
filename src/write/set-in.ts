import type { CopyWith, WriteOptions } from '../types/check/operations.js';
import type { Advice } from '../types/check/advice.js';
import type { AlsoInferring, SetValue } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { withParents } from './assign.js';
import { assertMayCreate, createIn } from './creation.js';
import { rebuild } from './shallow-copy.js';
import { exists, findTarget, type Target } from './target.js';
import { currentValue } from './updater.js';

/** A copy of `object` with `value` at the end of a walk, or `object` if that changes nothing. */
export function replaceIn(
  object: unknown,
  trail: readonly Target[],
  target: Target,
  route: Route,
  value: unknown,
): unknown {
  if (holds(target, route, value)) return object;
  return rebuild([...trail, target], route, withParents(target, route, value));
}

export function holds(target: Target, route: Route, value: unknown): boolean {
  return Object.is(value, currentValue(target, route)) && exists(target, route);
}

export function setInAt(object: unknown, route: Route, value: unknown, options?: unknown): unknown {
  const create = createIn(options);
  const trail: Target[] = [];
  const target = findTarget(object, route, trail);
  assertMayCreate(target, route, create);
  return replaceIn(object, trail, target, route, value);
}

/**
 * Returns a copy of the object with a new value at a path. Only the objects along the path are
 * copied, and they may be frozen or readonly. If nothing changes, you get the same object back.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @param options With `{ create: false }` no parent is created, and with `{ create: true }` every one is.
 * @throws `PathError` if the write cannot be done, or if the path goes through a class instance.
 * @example
 * ```ts
 * const before = { user: { name: 'Ada' }, tags: ['a'] };
 * const after = setIn(before, 'user.name', 'Grace');
 * [before.user.name, after.user.name, after.tags === before.tags]; // => ['Ada', 'Grace', true]
 * ```
 */
export function setIn<
  Schema,
  const Path extends PathArgument,
  Value = unknown,
  const Options extends WriteOptions = WriteOptions,
>(
  object: Schema,
  path: Advice<Path, 'setIn'> & WritablePath<Schema, Path, CopyWith<Options>>,
  value: AlsoInferring<SetValue<Schema, Path>, Value>,
  options?: Options,
): Copied<Schema, Path, [Value]>;
export function setIn(object: unknown, path: AnyPath, value: unknown, options?: unknown): unknown {
  return setInAt(object, toRoute(path), value, options);
}
