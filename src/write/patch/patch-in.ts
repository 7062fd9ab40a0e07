import type { Copied } from '../../types/narrow/after-write.js';
import { toRoute, type PathParser } from '../../core/syntax/path-cache.js';
import { withParents } from '../assign.js';
import { copyOnce, rebuild } from '../shallow-copy.js';
import { holds } from '../set-in.js';
import { findTarget, type Target } from '../target.js';
import { planEntries } from './entries.js';
import { creatorFor, limitGaps } from './gaps.js';
import type { PatchPaths, ValidPatch } from './valid-patch.js';

export function patchInWith(object: unknown, changes: unknown, parser: PathParser): unknown {
  const planned = planEntries(object, changes, parser);
  const [create, countGaps] = [creatorFor(planned), limitGaps()];
  const made = new Set<unknown>();
  const own = (container: object): object => (made.add(container), container);
  const copyLevel = copyOnce(made);

  return planned.reduce((root, { route, value }) => {
    const trail: Target[] = [];
    const target = findTarget(root, route, trail);
    if (holds(target, route, value)) return root;
    const branch = withParents(target, route, value, (key) => own(create(key)));
    countGaps(target, route);
    return rebuild([...trail, target], route, branch, copyLevel);
  }, object);
}

/**
 * Returns a copy of the object with new values at several paths. Each is written as by `setIn`. If
 * nothing changes, you get the same object back.
 *
 * @param changes An object whose keys are paths, such as `{ 'db.port': 1 }`.
 * @throws `PathError` where `setIn` would, or if one path leads into another.
 * @example
 * ```ts
 * const before = { user: { name: 'Ada', age: 36 }, tags: ['a'] };
 * const after = patchIn(before, { 'user.name': 'Grace', 'user.age': 85 });
 * [after.user, after.tags === before.tags]; // => [{ name: 'Grace', age: 85 }, true]
 * ```
 */
export function patchIn<Schema, const Changes>(
  object: Schema,
  changes: ValidPatch<Schema, Changes, 'setIn'>,
): Copied<Schema, PatchPaths<Changes>, [unknown]>;
export function patchIn(object: unknown, changes: unknown): unknown {
  return patchInWith(object, changes, toRoute);
}
