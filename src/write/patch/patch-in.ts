import type { CopyWith, WriteOptions } from '../../types/check/operations.js';
import type { Copied } from '../../types/narrow/after-write.js';
import { toRoute, type PathParser } from '../../core/syntax/path-cache.js';
import { withParents } from '../assign.js';
import { createIn } from '../creation.js';
import { copyOnce, rebuild } from '../shallow-copy.js';
import { holds } from '../set-in.js';
import { findTarget, type Target } from '../target.js';
import { planEntries } from './entries.js';
import { creatorFor, limitCreation, limitGaps } from './gaps.js';
import type { PatchPaths, ValidPatch } from './valid-patch.js';

export function patchInWith(
  object: unknown,
  changes: unknown,
  parser: PathParser,
  options: unknown,
): unknown {
  const planned = planEntries(changes, parser);
  const assertMayCreate = limitCreation(createIn(options));
  const [make, countGaps] = [creatorFor(planned), limitGaps()];
  const made = new Set<unknown>();
  const own = (container: object): object => (made.add(container), container);
  const copyLevel = copyOnce(made);

  return planned.reduce((root, { route, value }) => {
    const trail: Target[] = [];
    const target = findTarget(root, route, trail);
    assertMayCreate(target, route);
    if (holds(target, route, value)) return root;
    const branch = withParents(target, route, value, (key) => own(make(key)));
    countGaps(target, route);
    return rebuild([...trail, target], route, branch, copyLevel);
  }, object);
}

/**
 * Returns a copy of the object with new values at several paths. Each is written as by `setIn`. If
 * nothing changes, you get the same object back.
 *
 * @param changes An object whose keys are paths, such as `{ 'db.port': 1 }`.
 * @param options With `{ create: false }` no parent is created, and with `{ create: true }` every one is.
 * @throws `PathError` where `setIn` would, or if one path leads into another.
 * @example
 * ```ts
 * const before = { user: { name: 'Ada', age: 36 }, tags: ['a'] };
 * const after = patchIn(before, { 'user.name': 'Grace', 'user.age': 85 });
 * [after.user, after.tags === before.tags]; // => [{ name: 'Grace', age: 85 }, true]
 * ```
 */
export function patchIn<Schema, const Changes, const Options extends WriteOptions = WriteOptions>(
  object: Schema,
  changes: ValidPatch<Schema, Changes, CopyWith<Options>>,
  options?: Options,
): Copied<Schema, PatchPaths<Changes>, [unknown]>;
export function patchIn(object: unknown, changes: unknown, options?: unknown): unknown {
  return patchInWith(object, changes, toRoute, options);
}
