import { assertPlain } from '../core/errors/assert-plain.js';
import { leafTestIn } from '../read/options.js';
import type { Change } from './change.js';
import { Comparison } from './comparison.js';
import { equalityIn } from './equality.js';

/**
 * What changed between two plain objects, in document order. No change lies inside another, so they
 * apply in any order. An array whose length changed is one change, and `undefined` counts as absent.
 *
 * @throws `PathError` for a root that is no plain object, a cycle, or over 1,000 levels.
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
    /** Whether an array or a plain object is one value. If its contents differ, it is one change. */
    leaf?: ((value: unknown) => boolean) | undefined;
    /** Whether two values that are not entered, and are not the same, still count as equal. */
    equal?: ((before: unknown, after: unknown) => boolean) | undefined;
  },
): Change<Schema>[];
export function diff(before: unknown, after: unknown, options?: unknown): unknown[] {
  assertPlain(before, 'the first argument');
  assertPlain(after, 'the second argument');
  const equal = equalityIn(options);
  const comparison = new Comparison(leafTestIn(options), equal);
  if (before !== after) comparison.enter(before, after);
  return comparison.changes;
}
