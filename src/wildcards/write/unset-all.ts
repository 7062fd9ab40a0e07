import type { AnyPath, PathArgument } from '../../core/path/path.js';
import { findMatches, oncePerPlace } from '../search/matches.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import { isRemovable } from '../../write/remove.js';
import { findTarget, type Target } from '../../write/target.js';
import { assertOpen, transact } from '../../write/transaction.js';
import type { WritablePattern } from './writable-pattern.js';

export function unsetAllWith(object: unknown, pattern: AnyPath, grammar: Grammar): number {
  const isFirst = oncePerPlace();
  const places = findMatches(object, pattern, grammar)
    .map((route) => ({ route, target: findTarget(object, route) }))
    .filter(({ route, target }) => isRemovable(target, route) && isFirst(target));
  for (const { route, target } of places) assertOpen(target, route, 'remove');

  // From the end of each array, so that no removal moves an element that is still to go. A key that
  // could not be put back goes last.
  const rank = ({ node, slot }: Target): number =>
    typeof slot === 'number' ? slot
    : Object.isExtensible(node) ? 0
    : -1;
  places.sort((left, right) => rank(right.target) - rank(left.target));
  transact((transaction) => {
    for (const { route, target } of places) transaction.remove(target, route);
  });
  return places.length;
}

/**
 * Removes every match of a pattern in place, and returns how many there were.
 *
 * @param pattern A path in which `*` stands for one level and `**` for any number of levels.
 * @throws `PathError` if a match cannot be removed. Nothing is removed then.
 * @example
 * ```ts
 * const rows: { id: number; note?: string }[] = [{ id: 1, note: 'a' }, { id: 2 }];
 * unsetAll(rows, '*.note'); // => 1
 * unsetAll(rows, '*.id'); // error: 'id' is required
 * ```
 */
export function unsetAll<Schema, const Pattern extends PathArgument>(
  object: Schema,
  pattern: WritablePattern<Schema, Pattern, 'unset'>,
): number;
export function unsetAll(object: unknown, pattern: AnyPath): number {
  return unsetAllWith(object, pattern, DOTTED);
}
