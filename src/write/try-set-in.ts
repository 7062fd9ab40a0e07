import type { Advice } from '../types/check/advice.js';
import type { AlsoInferring, SetValue } from '../types/check/set-value.js';
import type { WritablePath } from '../types/check/writable-path.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { AnyPath, PathArgument, Route } from '../core/path/path.js';
import { toRoute } from '../core/syntax/path-cache.js';
import { isOutOfReach } from './creation.js';
import { replaceIn } from './set-in.js';
import { findTarget, type Target } from './target.js';

export function trySetInAt(object: unknown, route: Route, value: unknown): unknown {
  const trail: Target[] = [];
  const target = findTarget(object, route, trail);
  return isOutOfReach(target, route) ? object : replaceIn(object, trail, target, route, value);
}

/**
 * Works like `setIn`, but never creates a parent. If a parent is missing, as when a row has been
 * deleted, you get the same object back.
 *
 * @param path A string such as `'a.b[0]'`, or an array of keys.
 * @throws `PathError` for any other failure, as `setIn` does.
 * @example
 * ```ts
 * const state: { todos: Record<string, { done: boolean }> } = { todos: { wash: { done: false } } };
 * trySetIn(state, ['todos', 'wash', 'done'], true); // => { todos: { wash: { done: true } } }
 * trySetIn(state, ['todos', 'cook', 'done'], true) === state; // => true
 * ```
 */
export function trySetIn<Schema, const Path extends PathArgument, Value = unknown>(
  object: Schema,
  path: Advice<Path, 'trySetIn'> & WritablePath<Schema, Path, 'trySetIn'>,
  value: AlsoInferring<SetValue<Schema, Path>, Value>,
): Copied<Schema, Path, [Value]>;
export function trySetIn(object: unknown, path: AnyPath, value: unknown): unknown {
  return trySetInAt(object, toRoute(path), value);
}
