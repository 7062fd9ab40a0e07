import { replaceField } from '../copies/copy-shown.js';
import { finishCopy, startCopy } from '../copies/copy-without.js';
import { planCopy } from '../copies/plan-copy.js';
import { passLength } from '../copies/visits.js';
import { isValueObject } from '../../core/data/appearance.js';
import { isContainer, type Container } from '../../core/data/container.js';
import type { Dotted, Route } from '../../core/path/path.js';
import { COPYING, type Cursor } from '../search/cursor.js';
import { assertFitsArray } from '../search/matches.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import { omitMatches } from './omit-matches.js';
import type { Omitted } from './omitted.js';
import { toSelection } from './selection-cache.js';
import type { MoreSelectors, Selector } from './selectors.js';
import type { Selections } from './valid-selection.js';

export function omitWith(
  object: unknown,
  selectors: readonly unknown[],
  grammar: Grammar,
): unknown {
  const { patterns, start, hasWildcard } = toSelection(selectors, grammar);
  const { separator } = grammar;
  const copied =
    hasWildcard ? omitMatches(planCopy(object, { patterns, separator, removes: true }), separator)
    : isContainer(object) ? omitNamed(object, start, patterns, [])
    : undefined;
  if (copied || !isContainer(object) || isValueObject(object)) return copied ?? object;
  const nothing = new Set<PropertyKey>();
  return finishCopy(
    startCopy(object, nothing, () => ({ keys: [], separator })),
    object,
    nothing,
  );
}

/** The fast path, or `undefined` if nothing matches. Without a wildcard no way is taken twice, so it needs no plan. */
function omitNamed(
  node: Container,
  cursor: Cursor,
  patterns: readonly Route[],
  reached: PropertyKey[],
): object | undefined {
  assertFitsArray(node, cursor, patterns, () => reached);
  const gone = new Set<PropertyKey>();
  const changed: [slot: PropertyKey, copied: object][] = [];
  cursor.forEachStep(node, COPYING, (slot, next) => {
    if (next.isMatch) {
      if (slot === 'length' && Array.isArray(node)) passLength(node, reached, cursor, patterns);
      gone.add(slot);
      return;
    }
    const child = node[slot];
    const copied = isContainer(child) && omitNamed(child, next, patterns, [...reached, slot]);
    if (copied) changed.push([slot, copied]);
  });
  if (!gone.size && !changed.length) return undefined;

  const copied = startCopy(node, gone, () => ({ ...(patterns[0] as Route), keys: reached }));
  for (const [slot, child] of changed) replaceField(copied, slot, child);
  return finishCopy(copied, node, gone);
}

/**
 * Returns a copy of the object without some paths. It can remove required keys too, and it shares
 * everything that it does not change. To remove a secret at any depth, write `'**.key'`, which also
 * goes through maps, sets and headers.
 *
 * A class instance that has to be copied becomes a plain object. Its JSON never shows a field that
 * the instance hid.
 *
 * @param paths Each is a pattern, or an array of patterns. A path that is itself an array of keys
 * goes inside such an array.
 * @throws `PathError` if a path names an array's `length` or lacks an array's `*`, if an object with a
 * match cannot be copied, or if the data is nested too deep.
 * @example
 * ```ts
 * const user = { name: 'Ada', login: { password: 'x', at: 1 } };
 * omit(user, '**.password'); // => { name: 'Ada', login: { at: 1 } }
 * ```
 */
export function omit<
  Schema,
  const Paths extends Selector,
  const More extends MoreSelectors = [],
  Trigger = true,
>(
  object: Schema,
  ...paths: Selections<Schema, Paths, More, 'omit', Dotted, Trigger>
): Omitted<Schema, Paths, Dotted, More>;
export function omit(object: unknown, ...selectors: readonly unknown[]): unknown {
  return omitWith(object, selectors, DOTTED);
}
