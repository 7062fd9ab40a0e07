import type { Container } from '../core/data/container.js';
import { findOwner, findProperty, putOwn } from '../core/data/properties.js';
import { failure } from '../core/errors/failure.js';
import { Limit } from '../core/path/limits.js';
import type { Route } from '../core/path/path.js';
import { findExisting } from '../read/step.js';
import { noIndex, refusedBy } from './refusals.js';
import { lacksParents, writableSlot, type Target } from './target.js';

// A class is strict code even in a bundle that is not, where a refused assignment would be silent.
// `Reflect.set` would tell as well, at several times the cost.
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- see above
export class Strict {
  static assign(parent: Container, slot: PropertyKey, value: unknown): void {
    parent[slot] = value;
  }
}

/** The target's slot, if a value may be put there. */
export function requireSlot({ node, slot, depth }: Target, route: Route): PropertyKey {
  if (
    Array.isArray(node) &&
    (slot === undefined || (slot as number) > node.length + Limit.ArrayHoles)
  ) {
    throw noIndex(route, depth, node);
  }
  if (slot === undefined) throw failure('leaf', route, depth, node);
  return slot;
}

/** A missing parent is made from the spelling of its key. */
export function containerFor(key: PropertyKey | undefined): object {
  return typeof key === 'number' ? [] : {};
}

/** What the target's slot must hold for `value` to be at the end of the route. */
export function withParents(
  target: Target,
  route: Route,
  value: unknown,
  create = containerFor,
): unknown {
  if (!lacksParents(target, route)) return value;
  const depth = target.depth + 1;
  const node = create(route.keys[depth]);
  const below = { node, slot: writableSlot(node, route, depth), depth };
  putOwn(node, requireSlot(below, route), withParents(below, route, value, create));
  return node;
}

/** Puts `value` at the end of the route. Missing parents are built apart and attached last. */
export function assign(target: Target, route: Route, value: unknown, create = containerFor): void {
  const slot = requireSlot(target, route);
  const parent = target.node as Container;
  const child = withParents(target, route, value, create);
  const isNewBranch = lacksParents(target, route) && findExisting(parent, slot) === undefined;
  try {
    put(parent, slot, child);
    // `process.env` and its like hold only text, and would keep '[object Object]'.
    if (isNewBranch && typeof parent[slot] === 'string') {
      Reflect.deleteProperty(parent, slot);
      // What cannot be taken back has landed, in the form that the store chose.
      if (typeof parent[slot] !== 'string') throw new TypeError('it holds only text');
    }
  } catch (cause) {
    throw refusedBy(target, route, cause);
  }
}

/** An assignment, so that setters and proxies see it, unless `Object.prototype` would take or block it. */
function put(parent: Container, slot: PropertyKey, value: unknown): void {
  const isBlocked =
    slot in Object.prototype &&
    findOwner(parent, slot) === Object.prototype &&
    !findProperty(parent, slot)?.writable;
  if (isBlocked) putOwn(parent, slot, value);
  else Strict.assign(parent, slot, value);
}
