import { fillCollection, startCollection } from '../copies/copy-collection.js';
import { copyShown, replaceField } from '../copies/copy-shown.js';
import { planCopy } from '../copies/plan-copy.js';
import { showAlike } from '../copies/show-alike.js';
import { isError, showsItself } from '../../core/data/appearance.js';
import { prototypeOf, type Container } from '../../core/data/container.js';
import type { Copied } from '../../types/narrow/after-write.js';
import type { AnyPath, PathArgument, Route } from '../../core/path/path.js';
import { Contents } from '../search/contents.js';
import { parseForWrite } from '../search/parse-for-write.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import { assertCopyable, copy, withPrototype } from '../../write/shallow-copy.js';
import { runUpdater, type Updater } from '../../write/updater.js';
import type { UpdaterForCopy } from './set-all-value.js';
import { expandVisits, type PathVisit } from './expand-visits.js';
import type { WritablePattern } from './writable-pattern.js';

export function updateAllInWith(
  object: unknown,
  pattern: AnyPath,
  updater: Updater,
  grammar: Grammar,
): unknown {
  const route = parseForWrite(pattern, grammar);
  const root = planCopy(object, {
    patterns: [route],
    separator: grammar.separator,
    removes: false,
  });
  if (!root?.needsCopy) return object;
  const levels = expandVisits(root, route);
  const copyOf = (entry: PathVisit): object =>
    (entry.copied ??= copyForUpdate(entry.visit.node, entry.route));

  let isUpdated = false;
  for (const entry of levels.reverse().flat()) {
    const { node } = entry.visit;
    // A collection is filled in order, once all its values are known.
    const replaced = node instanceof Contents ? new Map<PropertyKey, unknown>() : undefined;
    // Only the JSON has a match. A copy does not keep the method that would show it.
    if (!entry.steps.length) {
      copyOf(entry);
      isUpdated = true;
    }
    for (const { slot, value, isMatch, below } of entry.steps) {
      // A way back into a cycle cannot wait to see whether anything there changes.
      const current = below?.copied || below?.isCyclic ? copyOf(below) : value;
      const next =
        isMatch ?
          runUpdater(updater, current, { ...route, keys: [...entry.route.keys, slot] })
        : current;
      isUpdated ||= !Object.is(next, current);
      if (Object.is(next, value)) continue;
      if (replaced) replaced.set(slot, next);
      else replaceField(copyOf(entry), slot, next);
    }
    if (node instanceof Contents && replaced && (replaced.size || entry.isCyclic)) {
      fillCollection(copyOf(entry), node, { replaced }, () => entry.route);
    }
  }
  return isUpdated ? levels.at(-1)?.[0]?.copied : object;
}

/** The type of the result says that a class instance is still one, so only an error is copied. */
function copyForUpdate(node: Container, route: Route): object {
  if (node instanceof Contents) return startCollection(node, () => route);
  const target = { node, slot: undefined, depth: route.keys.length };
  if (Array.isArray(node)) {
    const copied = copy(target, route);
    if (showsItself(node)) showAlike(copied, node, [...node.keys()]);
    return copied;
  }
  if (isError(node)) return copyShown(node);
  assertCopyable(target, route);
  return withPrototype(copyShown(node), prototypeOf(node));
}

/**
 * Returns a copy in which every match of a pattern is replaced with what your function returns for
 * it. It starts with the deepest match, and never creates a key. If nothing changes, you get the
 * same object back.
 *
 * @param pattern A path in which `*` stands for one level and `**` for any number of levels.
 * @param updater It receives each match, and returns its new value.
 * @throws `PathError` if the updater throws, or if it would have to copy a class instance other
 * than an error or a collection.
 * @example
 * ```ts
 * const team = { lead: { email: 'ada@example.org' }, size: 1 };
 * updateAllIn(team, '**.email', () => '***'); // => { lead: { email: '***' }, size: 1 }
 * ```
 */
export function updateAllIn<Schema, const Pattern extends PathArgument>(
  object: Schema,
  pattern: WritablePattern<Schema, Pattern, 'setIn'>,
  updater: UpdaterForCopy<Schema, Pattern>,
): Copied<Schema, string, []>;
export function updateAllIn(object: unknown, pattern: AnyPath, updater: Updater): unknown {
  return updateAllInWith(object, pattern, updater, DOTTED);
}
