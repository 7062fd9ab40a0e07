import { failure } from '../errors/describe.js';
import type { Container } from '../read/container.js';
import type { Route } from '../syntax/path.js';
import type { Target } from './target.js';

/** Copies every container from the root down to `target`, and gives the new root and target. */
export function copyTrail(
  trail: readonly Target[],
  target: Target,
  route: Route,
): [root: unknown, target: Target] {
  const copied = { ...target, node: copy(target, route) };
  const root = trail.reduceRight((child, level) => {
    const parent = copy(level, route);
    parent[level.slot as PropertyKey] = child;
    return parent;
  }, copied.node);
  return [root, copied];
}

function copy({ node, depth }: Target, route: Route): Container {
  const prototype = Object.getPrototypeOf(node) as object | null;
  if (prototype === Object.prototype) return { ...(node as Container) };
  // `Array.prototype` is itself an array, in every realm; a subclass's prototype is not.
  if (Array.isArray(node) && Array.isArray(prototype)) return node.slice() as unknown as Container;
  if (Array.isArray(node) || isClassPrototype(prototype)) {
    throw failure('unsafe', route, depth, node, ' made by a class, which a copy would break');
  }
  return Object.setPrototypeOf({ ...(node as Container) }, prototype) as Container;
}

function isClassPrototype(prototype: object | null): boolean {
  const above = prototype && (Object.getPrototypeOf(prototype) as object | null);
  // The top of the chain is some realm's `Object.prototype`.
  return (
    above !== null && (Object.hasOwn(prototype as object, 'constructor') || isClassPrototype(above))
  );
}
