// The fast path of a write in place: most writes replace a key that plain objects lead to.
import { isLocalPlainObject, type Container } from '../core/data/container.js';
import { isForbiddenKey } from '../core/path/forbidden-key.js';
import type { Route } from '../core/path/path.js';
import { Strict } from './assign.js';
import { refusedBy } from './refusals.js';
import { findTarget, type Target } from './target.js';

/**
 * Replaces the value at the end of the route, if no guard of the full walk can apply. If one may,
 * it writes nothing and gives that walk's target. The walk goes on from here, so no getter runs twice.
 */
export function overwriteOrFind(root: unknown, route: Route, value: unknown): Target | undefined {
  const { keys } = route;
  let node = root;
  let depth = 0;
  for (; depth < keys.length; depth++) {
    const slot = keys[depth] as PropertyKey;
    if (!hasOrdinaryKey(node, slot)) break;
    if (depth === keys.length - 1) {
      try {
        Strict.assign(node, slot, value);
        return undefined;
      } catch (cause) {
        throw refusedBy({ node, slot, depth }, route, cause);
      }
    }
    const child = node[slot];
    if (child == null) return { node, slot, depth };
    node = child;
  }
  return findTarget(node, route, undefined, depth);
}

/** An object with its own `constructor` may be a prototype. `Object.hasOwn` costs a call more in V8. */
function hasOrdinaryKey(node: unknown, key: PropertyKey): node is Container {
  return (
    isLocalPlainObject(node) &&
    !isForbiddenKey(key) &&
    Object.prototype.hasOwnProperty.call(node, key) &&
    !Object.prototype.hasOwnProperty.call(node, 'constructor')
  );
}
