import { assertPlain } from '../core/errors/assert-plain.js';
import { leafTestIn } from '../read/options.js';
import type { Change } from './change.js';
import { Comparison } from './comparison.js';
import { equalityIn } from './equality.js';

/**
 * Lists what changed between two plain objects. An array whose length changed is one change, and a
 * key that holds `undefined` counts as absent. No change lies inside another, so you can apply them
 * in any order.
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
    /** Return `true` if two different values, such as two instances, should count as equal. */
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
