import { assertShowsFields, showAlike } from '../copies/show-alike.js';
import { isShowingMethod, showsItself } from '../../core/data/appearance.js';
import { isContainer, type Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { refuse, stuckAt } from '../../core/errors/failure.js';
import { toInteger } from '../../core/path/integer.js';
import type { Dotted, Keys } from '../../core/path/path.js';
import { COPYING, type Cursor } from '../search/cursor.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import type { Picked } from './picked.js';
import { toSelection } from './selection-cache.js';
import type { MoreSelectors, Selector } from './selectors.js';
import type { Selections } from './valid-selection.js';

export function pickWith(
  object: unknown,
  selectors: readonly unknown[],
  grammar: Grammar,
): unknown {
  const { start, withAnyDepth } = toSelection(selectors, grammar);
  if (withAnyDepth) refuse(withAnyDepth.path, 'pick takes no **; name the levels, or use omit');
  if (object == null) return object;
  if (!isContainer(object)) {
    throw stuckAt('leaf', [], grammar.separator, object, ', which has no paths to pick');
  }
  return pickFrom(object, start, [], grammar.separator);
}

function pickFrom(node: Container, cursor: Cursor, reached: Keys, separator: string): object {
  const isArray = Array.isArray(node);
  if (isArray && cursor.ahead().some(isPartOfArray)) {
    throw stuckAt('index', reached, separator, node, ', of which pick takes only *');
  }
  const picked = isArray ? [] : {};
  // A key that is asked for by name is shown, as in `pick(error, 'message')`.
  const unnamed: PropertyKey[] | undefined =
    cursor.hasWildcard && showsItself(node) ? [] : undefined;

  cursor.forEachStep(node, COPYING, (slot, next, isNamed) => {
    if (unnamed && !isNamed && isShowingMethod(node, slot)) return;
    let child = node[slot];
    if (child != null && !next.isMatch) {
      if (isContainer(child)) {
        const part = pickFrom(child, next, [...reached, slot], separator);
        // An empty list would say that there are no elements.
        if (!isArray && Array.isArray(part) && !next.hasWildcard) return;
        child = part;
      }
      // A leaf has none of the keys. In an array it still keeps the others in their places.
      else if (isArray) child = {};
      else return;
    }
    putOwn(picked, slot, child);
    if (!isNamed) unnamed?.push(slot);
  });
  if (!unnamed) return picked;
  assertShowsFields(node, new Set(), () => ({ keys: reached, separator }));
  showAlike(picked, node, isArray ? [...node.keys()] : unnamed);
  return picked;
}

function isPartOfArray(key: PropertyKey): boolean {
  return key === 'length' || toInteger(key) !== undefined;
}

/**
 * Returns a new object that has only some paths. In a path, `*` stands for every element or key. A
 * parent that is missing or `null` stays that way.
 *
 * @param paths Each is a path, or an array of paths. A path that is itself an array of keys goes
 * inside such an array.
 * @throws `PathError` if a path contains `**` or selects a single element of an array, or if a path
 * cannot enter the first argument.
 * @example
 * ```ts
 * const order = { id: 7, note: 'x', lines: [{ sku: 'A1', cents: 3 }] };
 * pick(order, 'id', 'lines.*.sku'); // => { id: 7, lines: [{ sku: 'A1' }] }
 * pick(order, ['lines.0.sku']); // error: write * for every element
 * ```
 */
export function pick<
  Schema,
  const Paths extends Selector,
  const More extends MoreSelectors = [],
  Trigger = true,
>(
  object: Schema,
  ...paths: Selections<Schema, Paths, More, 'pick', Dotted, Trigger>
): Picked<Schema, Paths, Dotted, More>;
export function pick(object: unknown, ...selectors: readonly unknown[]): unknown {
  return pickWith(object, selectors, DOTTED);
}
