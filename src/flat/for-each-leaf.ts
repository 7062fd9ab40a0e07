import { convertsItself } from '../core/data/appearance.js';
import { childKeys, isBranch } from '../core/data/children.js';
import { isLocalPlainObject, type Container } from '../core/data/container.js';
import { stuckAt } from '../core/errors/failure.js';
import { assertShallow } from '../core/errors/limit-checks.js';
import { Limit } from '../core/path/limits.js';
import { leafTestIn, withoutMapIndex } from '../read/options.js';
import type { Speller } from '../core/syntax/spell.js';
import { depthIn } from './flat-options.js';

type Converting = { toJSON(key: string): unknown };

/** Calls `visit` for each leaf, in order, with a path that `unflatten` reads back. */
export function forEachLeaf(
  root: unknown,
  separator: string,
  spell: Speller,
  options: unknown,
  visit: (path: string, value: unknown) => void,
): void {
  const isKept = leafTestIn(withoutMapIndex(options));
  const depth = depthIn(withoutMapIndex(options));
  const ancestors: unknown[] = [];
  const reached: PropertyKey[] = [];

  const descend = (node: Container, keys: (string | number)[], path: string): void => {
    if (depth === Infinity && ancestors.includes(node)) {
      throw stuckAt('cycle', reached, separator, node, ' that contains itself');
    }
    assertShallow(reached, separator, node);
    const prefix = ancestors.length ? path + separator : '';
    // Without an index 0, only brackets tell an array from an object.
    const needsBrackets = typeof keys[0] === 'number' && keys[0] > 0;
    ancestors.push(node);
    for (const key of keys) {
      const childPath =
        needsBrackets ?
          `${path}${reached.at(-1) === '' ? '[""]' : ''}[${key}]`
        : prefix + spell(key);
      const child = node[key];
      if (childPath.length > Limit.PathLength) {
        throw stuckAt(
          'limit',
          reached,
          separator,
          node,
          ` with a path of over ${Limit.PathLength} characters`,
        );
      }
      const isEntered = ancestors.length < depth && isListed(child) && !isKept?.(child);
      const below = isEntered ? childKeys(child) : undefined;
      if (below?.length) {
        reached.push(key);
        descend(child as Container, below, childPath);
        reached.pop();
      } else {
        visit(childPath, child);
      }
    }
    ancestors.pop();
  };

  // The root cannot be kept whole, so its JSON stands for it.
  const top = isBranch(root) && convertsItself(root) ? (root as Converting).toJSON('') : root;
  if (!isBranch(top)) throw stuckAt('leaf', [], separator, root, ', which has no paths to list');
  descend(top, childKeys(top), '');
}

function isListed(value: unknown): value is Container {
  return isLocalPlainObject(value) || (isBranch(value) && !convertsItself(value));
}
