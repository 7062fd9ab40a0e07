import { failure } from '../errors/describe.js';
import { isContainer, type Container } from '../read/container.js';
import { findSlot, toIndex } from '../read/step.js';
import type { Route } from '../syntax/path.js';

/** The deepest existing node on a path, where a write makes its one change. */
export interface Target {
  readonly node: unknown;
  /** The property for the key at `depth`; `undefined` if `node` can have no such key. */
  readonly slot: PropertyKey | undefined;
  readonly depth: number;
}

/** The one walk behind every write. It changes nothing, and adds each level it passes to `trail`. */
export function findTarget(root: unknown, route: Route, trail?: Target[]): Target {
  const last = route.keys.length - 1;
  if (last < 0) throw failure('unsafe', route, 0, root, ' that cannot be replaced');
  for (let node = root, depth = 0; ; depth++) {
    const slot = writableSlot(node, route, depth);
    const child =
      depth < last && slot !== undefined ? enter(node as Container, slot, route, depth) : undefined;
    if (child == null) return { node, slot, depth };
    trail?.push({ node, slot, depth });
    node = child;
  }
}

export function writableSlot(node: unknown, route: Route, depth: number): PropertyKey | undefined {
  const key = route.keys[depth] as PropertyKey;
  // The common case, with one slow lookup instead of two.
  if (node?.constructor === Object && node !== Object.prototype && key !== '__proto__') return key;
  if (!isContainer(node)) return undefined;
  if (
    key === '__proto__' ||
    (node.constructor as { prototype?: unknown } | undefined)?.prototype === node
  ) {
    throw failure('unsafe', route, depth, node, ', and prototypes are never written');
  }
  return Array.isArray(node) ? toIndex(node, key) : key;
}

function enter(node: Container, slot: PropertyKey, route: Route, depth: number): unknown {
  if (Object.prototype.hasOwnProperty.call(node, slot)) return node[slot];
  const child = findSlot(node, slot) === undefined ? undefined : node[slot];
  if (isContainer(child) && inheritsData(node, slot)) {
    throw failure('unsafe', route, depth + 1, child, ' that is inherited');
  }
  return child;
}

/** Data on a prototype is shared; what a class getter returns belongs to the instance. */
function inheritsData(owner: object | null, slot: PropertyKey): boolean {
  if (!owner) return false;
  const descriptor = Object.getOwnPropertyDescriptor(owner, slot);
  return descriptor ?
      !descriptor.get
    : inheritsData(Object.getPrototypeOf(owner) as object | null, slot);
}
