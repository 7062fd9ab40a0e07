import { isContainer, type Container } from '../core/data/container.js';
import { findProperty } from '../core/data/properties.js';
import { failure } from '../core/errors/failure.js';
import { isForbiddenKey } from '../core/path/forbidden-key.js';
import { toInteger } from '../core/path/integer.js';
import type { Route } from '../core/path/path.js';
import { findExisting, read } from '../read/step.js';

/** The deepest existing node on a path, where a write makes its one change. */
export interface Target {
  readonly node: unknown;
  /** The property for the key at `depth`; `undefined` if `node` can have no such key. */
  readonly slot: PropertyKey | undefined;
  readonly depth: number;
}

/**
 * The one walk behind every write. It changes nothing, and adds each level it passes to `trail`.
 * With a `trail` that has levels already, it goes on from `start`, the node that they lead to.
 */
export function findTarget(
  start: unknown,
  route: Route,
  trail?: Target[],
  startDepth: number = trail?.length ?? 0,
): Target {
  const last = route.keys.length - 1;
  if (last < 0) throw failure('unsafe', route, 0, start, ' that cannot be replaced or removed');
  let node = start;
  for (let depth = startDepth; ; depth++) {
    const slot = writableSlot(node, route, depth);
    if (depth === last || slot === undefined) return { node, slot, depth };
    const child = enter(node as Container, slot, route, depth);
    if (child == null) return { node, slot, depth };
    trail?.push({ node, slot, depth });
    node = child;
  }
}

/** Whether the walk stopped early, so that a write would have to create parents. */
export function lacksParents({ depth }: Target, route: Route): boolean {
  return depth < route.keys.length - 1;
}

/** Whether the key at the end of the route is there. */
export function exists(target: Target, route: Route): boolean {
  const { node, slot } = target;
  return !lacksParents(target, route) && findExisting(node, slot as PropertyKey) !== undefined;
}

export function writableSlot(node: unknown, route: Route, depth: number): PropertyKey | undefined {
  if (!isContainer(node)) return undefined;
  const key = route.keys[depth] as PropertyKey;
  if (isForbiddenKey(key) || isPrototype(node)) {
    throw failure('unsafe', route, depth, node, ', and prototypes are never written');
  }
  if (!Array.isArray(node)) return key;
  const index = toInteger(key) ?? -1;
  return index < 0 ? undefined : index;
}

/** A prototype's own `constructor` points back at it. */
function isPrototype(node: Container): boolean {
  if (!Object.hasOwn(node, 'constructor')) return false;
  const property = findProperty(node, 'constructor');
  const isData = property?.enumerable && typeof property.value !== 'function';
  return !isData && (node.constructor as { prototype?: unknown } | undefined)?.prototype === node;
}

function enter(node: Container, slot: PropertyKey, route: Route, depth: number): unknown {
  if (Object.hasOwn(node, slot)) return node[slot];
  const child = read(node, [slot]);
  assertOwned(node, slot, child, route, depth);
  return child;
}

/** Refuses to go on into a child that a container merely inherits. */
export function assertOwned(
  node: Container,
  slot: PropertyKey,
  child: unknown,
  route: Route,
  depth: number,
): void {
  if (!Object.hasOwn(node, slot) && isContainer(child) && inheritsData(node, slot)) {
    throw failure('unsafe', route, depth + 1, child, ' that is inherited');
  }
}

/** Data on a prototype is shared; what a class getter returns belongs to the instance. */
function inheritsData(node: Container, slot: PropertyKey): boolean {
  const property = findProperty(node, slot);
  return property !== undefined && !property.get;
}
