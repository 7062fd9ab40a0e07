import type { AnyPath, PathArgument } from '../../core/path/path.js';
import { byDepth, findMatches, oncePerPlace } from '../search/matches.js';
import { read } from '../../read/step.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import { exists, findTarget } from '../../write/target.js';
import { assertOpen, transact } from '../../write/transaction.js';
import { runUpdater, type Updater } from '../../write/updater.js';
import type { UpdaterForAll } from './set-all-value.js';
import type { WritablePattern } from './writable-pattern.js';

export function updateAllWith(
  object: unknown,
  pattern: AnyPath,
  updater: Updater,
  grammar: Grammar,
): unknown {
  const isFirst = oncePerPlace();
  const routes = findMatches(object, pattern, grammar).filter((route) => {
    const target = findTarget(object, route);
    assertOpen(target, route, 'assign');
    return isFirst(target);
  });
  transact((transaction) => {
    // One depth is worked out before any of it is written, so most failures come before any write.
    for (const group of byDepth(routes)) {
      const values = group.map((route) => runUpdater(updater, read(object, route.keys), route));
      for (const [index, route] of group.entries()) {
        // The updater may have removed the place.
        const target = findTarget(object, route);
        if (exists(target, route)) transaction.assign(target, route, values[index]);
      }
    }
  });
  return object;
}

/**
 * Replaces every match of a pattern with what your function returns for it. It writes in place,
 * starts with the deepest match, and never creates a key.
 *
 * @param pattern A path in which `*` stands for one level and `**` for any number of levels.
 * @param updater It receives each match, and returns its new value.
 * @throws `PathError` if a match cannot be written, or if the updater throws. The object is then
 * unchanged.
 * @example
 * ```ts
 * const cart = { items: [{ price: 3 }, { price: 4 }] };
 * updateAll(cart, 'items.*.price', (price) => price * 2); // => { items: [{ price: 6 }, { price: 8 }] }
 * ```
 */
export function updateAll<Schema, const Pattern extends PathArgument>(
  object: Schema,
  pattern: WritablePattern<Schema, Pattern>,
  updater: UpdaterForAll<Schema, Pattern>,
): Schema;
export function updateAll(object: unknown, pattern: AnyPath, updater: Updater): unknown {
  return updateAllWith(object, pattern, updater, DOTTED);
}
