import type { Dynamic } from '../types/check/dynamic.js';
import type { AlsoInferring } from '../types/check/set-value.js';
import type { NoAnyIn, TypedRoot } from '../types/check/strict.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { Declared } from '../types/narrow/narrow-mark.js';
import type { Container } from '../core/data/container.js';
import { isEnumerable, putOwn } from '../core/data/properties.js';
import { assertPlain } from '../core/errors/assert-plain.js';
import { failure, failureAt, refuse, throwAll } from '../core/errors/failure.js';
import type { PathError } from '../core/errors/path-error.js';
import { kindOf } from '../core/errors/wording.js';
import { Limit } from '../core/path/limits.js';
import type { Route } from '../core/path/path.js';
import { optionNamed } from '../read/options.js';
import { copyOnce, rebuild } from '../write/shallow-copy.js';
import { findTarget, lacksParents, type Target } from '../write/target.js';
import type { Change } from './change.js';
import { Comparison } from './comparison.js';
import { equalityIn } from './equality.js';
import { parseChanges } from './parse-changes.js';

/**
 * Returns a copy of the object with the changes from a `diff` applied. With `revert`, it takes them
 * back instead. Either all of them are applied, or none is. If they are all there already, you get
 * the same object back.
 *
 * @param changes They may have come through JSON. Their form is checked, but the types of their
 * values are not.
 * @throws `PathError` with the reason `conflict` if a path lacks its parent, or holds neither the
 * change's `previous` nor its `value`. It also throws if a change is malformed, and where `setIn`
 * would.
 * @example
 * ```ts
 * const before = { title: 'Fjords', days: 3 };
 * const changes = diff(before, { ...before, days: 4 });
 *
 * applyChanges({ title: 'Alps', days: 3 }, changes); // => { title: 'Alps', days: 4 }
 * applyChanges({ title: 'Alps', days: 4 }, changes, { revert: true }); // => { title: 'Alps', days: 3 }
 * applyChanges({ title: 'Alps', days: 9 }, changes); // throws: 'days' is not what the change expects
 * ```
 */
export function applyChanges<Schema extends object, Changes = unknown>(
  object: Schema,
  // After `has`, the object has a narrower type than its changes.
  changes: (
    (readonly NoInfer<Change<Schema> | Change<Declared<Schema>>>[] & TypedRoot<Schema>) | Dynamic
  ) &
    AlsoInferring<NoAnyIn<Changes>, Changes>,
  options?: {
    /** Whether to take the changes back. */
    revert?: boolean | undefined;
    /** Return `true` if the object's value and the change's value should count as equal. */
    equal?: ((held: unknown, named: unknown) => boolean) | undefined;
  },
): Copied<Schema, string, []>;
export function applyChanges(object: unknown, changes: unknown, options?: unknown): unknown {
  assertPlain(object, 'the first argument');
  const reverts = revertsIn(options);
  const comparison = new Comparison(undefined, equalityIn(options));
  const copyLevel = copyOnce(new Set());
  const conflicts: PathError[] = [];
  let root: unknown = object;

  for (const { route, previous, value } of parseChanges(changes)) {
    const from = reverts ? value : previous;
    const to = reverts ? previous : value;
    const trail: Target[] = [];
    const target = findTarget(root, route, trail);
    const misplaced = placeConflict(target, route, from === undefined || to === undefined);
    if (misplaced) {
      conflicts.push(misplaced);
      continue;
    }

    const { node, slot } = target as { node: Container; slot: PropertyKey };
    const held = isEnumerable(node, slot) ? node[slot] : undefined;
    if (comparison.areSame(route.keys, held, to)) continue;
    if (!comparison.areSame(route.keys, held, from)) {
      conflicts.push(
        failureAt('conflict', route, route.keys.length, 'is not what the change expects'),
      );
      continue;
    }

    const parent = copyLevel(target, route);
    if (to === undefined) Reflect.deleteProperty(parent, slot);
    else putOwn(parent, slot, to);
    if (parent !== node) root = rebuild(trail, route, parent, copyLevel);
  }

  const { length } = conflicts;
  throwAll(conflicts, '1 change conflicts', 'changes conflict', length, Limit.ShownProblems);
  return root;
}

function revertsIn(options: unknown): boolean {
  const revert = optionNamed(options, 'revert') ?? false;
  if (typeof revert === 'boolean') return revert;
  return refuse([], `The option revert is a boolean, not ${kindOf(revert)}`);
}

/** Why the walk has not ended at a place that `diff` could have named, if so. */
function placeConflict(
  target: Target,
  route: Route,
  addsOrRemoves: boolean,
): PathError | undefined {
  const { node, slot, depth } = target;
  if (slot === undefined) {
    return failure('conflict', route, depth, node, Array.isArray(node) ? ' without that key' : '');
  }
  if (lacksParents(target, route)) return failureAt('conflict', route, depth + 1, 'is missing');
  if (!Array.isArray(node) || !addsOrRemoves) return undefined;
  return failure('conflict', route, depth, node, ', whose elements a change can only replace');
}
