import type { Keys } from './path.js';

/** A set of paths, merged where they start alike. `null` stands where one ends. */
export type KeyTree = Map<PropertyKey, KeyTree | null>;

/**
 * Adds a path, and tells whether it is apart from the others. Where it is not, the shorter one stays.
 * `admit` is told of each new key first.
 */
export function addToTree(
  root: KeyTree,
  keys: Keys,
  admit?: (key: string, path: Keys) => void,
): boolean {
  let tree = root;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth] as PropertyKey;
    const name = typeof key === 'number' ? String(key) : key;
    const below = tree.get(name);
    if (below === null) return false;
    if (!below && typeof name === 'string') admit?.(name, keys);
    if (depth === keys.length - 1) {
      tree.set(name, null);
      return below === undefined;
    }
    const next = below ?? (new Map() as KeyTree);
    if (!below) tree.set(name, next);
    tree = next;
  }
  return true;
}
