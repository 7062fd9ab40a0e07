import { isContainer } from '../../core/data/container.js';
import { assertShallow } from '../../core/errors/limit-checks.js';
import type { Keys } from '../../core/path/path.js';
import type { LeafTest } from '../../read/options.js';
import { READING, startOf, type Cursor, type Scope } from './cursor.js';

/** Why an object is not searched again from a position. `'cyclic'` also while it is being searched. */
type Closed = 'cyclic' | 'fruitless';

interface SearchOptions {
  readonly isKept?: LeafTest | undefined;
  readonly scope?: Scope;
  readonly onEnter?: (node: unknown, cursor: Cursor, keys: Keys) => void;
}

/**
 * Calls `report` for each match, in document order; `keys` is valid only during the call. A key that
 * holds `undefined` is no match. What `isKept` holds for is not entered.
 *
 * Each node is visited with all the pattern positions that reach it, so no path is walked twice.
 */
export function search(
  root: unknown,
  pattern: Keys,
  separator: string,
  report: (value: unknown, keys: Keys) => void,
  { isKept, scope = READING, onEnter }: SearchOptions = {},
): void {
  const closedAt = pattern.map(() => new Map<unknown, Closed>());
  const keys: PropertyKey[] = [];
  let matches = 0;
  let cycles = 0;

  const isOpen = (node: unknown, position: number): boolean => {
    const closed = closedAt[position]?.get(node);
    if (closed === 'cyclic') cycles++;
    return position < pattern.length && !closed;
  };

  const visit = (node: unknown, arriving: Cursor): void => {
    if (arriving.isMatch && node !== undefined && keys.length) {
      matches++;
      report(node, keys);
    }
    if (!isContainer(node)) return;
    const cursor = arriving.keeping((position) => isOpen(node, position));
    const { positions } = cursor;
    if (!positions.length || (keys.length && isKept?.(node))) return;
    onEnter?.(node, cursor, keys);

    const [matchesBefore, cyclesBefore] = [matches, cycles];
    for (const position of positions) closedAt[position]?.set(node, 'cyclic');
    cursor.forEachStep(node, scope, (slot, next) => {
      assertShallow(keys, separator, node);
      keys.push(slot);
      visit(node[slot], next);
      keys.pop();
    });
    // Retracing a cycle could take factorial time, so what leads to one stays closed.
    if (cycles > cyclesBefore) return;
    for (const position of positions) {
      if (matches > matchesBefore) closedAt[position]?.delete(node);
      else closedAt[position]?.set(node, 'fruitless');
    }
  };

  visit(root, startOf([pattern]));
}
