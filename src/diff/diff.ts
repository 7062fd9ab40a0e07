import { assertPlain } from '../core/errors/assert-plain.js';
import { idKeysIn, leafTestIn } from '../read/options.js';
import type { Change } from './change.js';
import { Comparison } from './comparison.js';
import { equalityIn } from './equality.js';

/**
 * Lists what changed between two plain objects. An array that gained, lost or moved a row is one
 * change, and a change inside a row notes which row that was. A key that holds `undefined` counts as
 * absent. No change lies inside another, so their order does not matter.
 *
 * @throws `PathError` if an argument is not a plain object, contains itself, or is over 1,000
 * levels deep.
 * @example
 * ```ts
 * const before = { db: { port: 1 }, tags: ['a'] };
 *
 * diff(before, setIn(before, 'db.port', 2)); // => [{ op: 'replace', path: 'db.port', value: 2, previous: 1 }]
 * diff(before, { ...before, tags: [] }).map(({ path }) => path); // => ['tags']
 * ```
 */
export function diff<Schema extends object>(
  before: Schema,
  after: Schema,
  options?: {
    /** Return `true` to report an array or a plain object as one change if its contents differ. */
    leaf?: ((value: unknown) => boolean) | undefined;
    /** Return `true` if two values that differ should count as equal. */
    equal?: ((before: unknown, after: unknown) => boolean) | undefined;
    /** The keys that hold a row's id. They are tried before `id` and `_id`. */
    id?: string | readonly string[] | undefined;
  },
): Change<Schema>[];
export function diff(before: unknown, after: unknown, options?: unknown): unknown[] {
  assertPlain(before, 'the first argument');
  assertPlain(after, 'the second argument');
  const [isEqual, isKept, idKeys] = [equalityIn(options), leafTestIn(options), idKeysIn(options)];
  return new Comparison({ isEqual, isKept, idKeys }).changesBetween(before, after);
}
