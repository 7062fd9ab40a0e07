import type { Container } from '../../core/data/container.js';
import { assertShallow } from '../../core/errors/limit-checks.js';
import type { Keys } from '../../core/path/path.js';
import { COPYING, type Cursor } from '../search/cursor.js';
import { JSON_FORM, type Insides } from './insides.js';

type Check = (node: Container, cursor: Cursor, keys: Keys) => void;

/**
 * Data that getters or a proxy make up as it is read may have no end, and a search level by level
 * would fill the memory long before the limit. This one goes depth first, past what was `seen`, and
 * meets the limit at once.
 */
export function finiteCheck(
  seen: Set<object>,
  { separator, removes, insides }: { separator: string; removes: boolean; insides: Insides },
): Check {
  const descend: Check = (node, cursor, keys) => {
    const enter = (child: Container | undefined, next: Cursor, slot: PropertyKey): void => {
      if (!child || seen.has(child)) return;
      assertShallow(keys, separator, node);
      seen.add(child);
      descend(child, next, [...keys, slot]);
    };
    cursor.forEachStep(node, COPYING, (slot, next) => {
      if ((removes && next.isMatch) || !next.withoutEnds().positions.length) return;
      enter(insides.nodeFor(node[slot], next), next, slot);
    });
    enter(insides.jsonFormOf(node, cursor), cursor, JSON_FORM);
  };
  return descend;
}
