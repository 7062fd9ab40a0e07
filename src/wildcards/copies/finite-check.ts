import { isContainer, type Container } from '../../core/data/container.js';
import { assertShallow } from '../../core/errors/limit-checks.js';
import type { Keys } from '../../core/path/path.js';
import { COPYING, type Cursor } from '../search/cursor.js';

type Check = (node: Container, cursor: Cursor, keys: Keys) => void;

/**
 * Data that getters or a proxy make up as it is read may have no end, and a search level by level
 * would fill the memory long before the limit. This one goes depth first, past what was `seen`, and
 * meets the limit at once.
 */
export function finiteCheck(seen: Set<object>, separator: string, removes: boolean): Check {
  const descend: Check = (node, cursor, keys) => {
    cursor.forEachStep(node, COPYING, (slot, next) => {
      assertShallow(keys, separator, node);
      if ((removes && next.isMatch) || !next.withoutEnds().positions.length) return;
      const child = node[slot];
      if (!isContainer(child) || seen.has(child)) return;
      seen.add(child);
      descend(child, next, [...keys, slot]);
    });
  };
  return descend;
}
