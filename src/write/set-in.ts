import type { WritablePath } from '../check/writable-path.js';
import { findExisting } from '../read/step.js';
import type { AnyPath, Route } from '../syntax/path.js';
import { toRoute } from '../syntax/route.js';
import type { SetValue } from '../types/set-value.js';
import { assign } from './assign.js';
import { copyTrail } from './copy.js';
import { currentValue } from './next-value.js';
import { findTarget, type Target } from './target.js';

/** A copy of `object` with `next(current)` at the route, or `object` if that changes nothing. */
export function replaceIn(
  object: unknown,
  route: Route,
  next: (current: unknown) => unknown,
): unknown {
  const trail: Target[] = [];
  const target = findTarget(object, route, trail);
  const current = currentValue(target, route);
  const value = next(current);
  if (Object.is(value, current) && exists(target, route)) return object;
  const [root, copied] = copyTrail(trail, target, route);
  assign(copied, route, value);
  return root;
}

function exists({ node, slot, depth }: Target, route: Route): boolean {
  return depth === route.keys.length - 1 && findExisting(node, slot as PropertyKey) !== undefined;
}

export function setInAt(object: unknown, route: Route, value: unknown): unknown {
  return replaceIn(object, route, () => value);
}

/**
 * A copy with the value set, which shares every untouched branch; the object itself if nothing
 * changes. It takes frozen and readonly data, and refuses to copy a class instance.
 *
 * @example
 * ```ts
 * const before = { user: { name: 'Ada' }, tags: ['a'] };
 * const after = setIn(before, 'user.name', 'Grace');
 * [before.user.name, after.user.name, after.tags === before.tags]; // => ['Ada', 'Grace', true]
 * ```
 */
export function setIn<Schema, const Path extends AnyPath>(
  object: Schema,
  path: WritablePath<Schema, Path, 'setIn'>,
  value: SetValue<Schema, Path>,
): Schema;
export function setIn(object: unknown, path: AnyPath, value: unknown): unknown {
  return setInAt(object, toRoute(path), value);
}
