import type { Dynamic } from '../types/check/dynamic.js';
import type { AlsoInferring } from '../types/check/set-value.js';
import type { NoAnyIn, TypedRoot } from '../types/check/strict.js';
import type { Copied } from '../types/narrow/after-write.js';
import type { Declared } from '../types/narrow/narrow-mark.js';
import { assertPlain } from '../core/errors/assert-plain.js';
import { throwAll } from '../core/errors/failure.js';
import { Limit } from '../core/path/limits.js';
import { flagIn, idKeysIn } from '../read/options.js';
import type { AllowList } from '../wildcards/allow/allow-paths.js';
import { allowedIn } from './allowed-changes.js';
import { Applier } from './applier.js';
import type { Change } from './change.js';
import { equalityIn } from './equality.js';
import { parseChanges } from './parse-changes.js';

/**
 * Returns a copy of the object with the changes from a `diff` applied. With `revert`, it takes them
 * back instead. Either all of them are applied, or none is. If they are all there already, you get
 * the same object back. A change inside a row with an id follows that row to where it is now.
 *
 * @param changes They may have come through JSON. Their form is checked, but the types of their
 * values are not.
 * @throws `PathError` with the reason `conflict` if a path lacks its parent or its row, or holds
 * neither the change's `previous` nor its `value`. It also throws if a change is malformed or not
 * allowed, and where `setIn` would.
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
    /** The keys that hold a row's id. They are tried before `id` and `_id`. */
    id?: string | readonly string[] | undefined;
    /** For changes from a client: the places that it may change, with everything inside them. */
    allow?: AllowList<string> | undefined;
  },
): Copied<Schema, string, []>;
export function applyChanges(object: unknown, changes: unknown, options?: unknown): unknown {
  assertPlain(object, 'the first argument');
  const reverts = flagIn(options, 'revert');
  const isEqual = equalityIn(options);
  const idKeys = idKeysIn(options);
  const allowed = allowedIn(options);
  const parsed = parseChanges(changes, reverts);
  if (allowed) for (const change of parsed) allowed.assertAllowed(change);

  const { root, conflicts } = new Applier(object, { isEqual, idKeys, allowed }).apply(parsed);
  const { length } = conflicts;
  throwAll(conflicts, '1 change conflicts', 'changes conflict', length, Limit.ShownProblems);
  return root;
}
