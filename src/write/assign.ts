import { failure } from '../errors/describe.js';
import type { Container } from '../read/container.js';
import { MAX_ARRAY_GAP } from '../syntax/limits.js';
import type { Route } from '../syntax/path.js';
import { writableSlot, type Target } from './target.js';

// A class is strict code even in a bundle that is not, where a refused assignment would be silent.
// `Reflect.set` would tell as well, at several times the cost.
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- see above
class Strict {
  static put(parent: Container, slot: PropertyKey, value: unknown): void {
    parent[slot] = value;
  }
}

/** The target's slot, if a value may be put there. */
export function requireSlot({ node, slot, depth }: Target, route: Route): PropertyKey {
  if (Array.isArray(node) && !((slot as number) <= node.length + MAX_ARRAY_GAP)) {
    throw failure(
      'index',
      route,
      depth,
      node,
      `, and '${String(route.keys[depth])}' is no index in range`,
    );
  }
  if (slot === undefined) throw failure('leaf', route, depth, node);
  return slot;
}

/** Puts `value` at the end of the route. Missing parents are built apart and attached last. */
export function assign(target: Target, route: Route, value: unknown): void {
  const { node, depth } = target;
  const slot = requireSlot(target, route);
  const parent = node as Container;
  const createsParents = depth < route.keys.length - 1;
  const child = createsParents ? createBranch(route, depth + 1, value) : value;
  try {
    Strict.put(parent, slot, child);
    // `process.env` and its like store only text, and would keep '[object Object]'.
    if (
      createsParents &&
      typeof parent[slot] === 'string' &&
      Reflect.deleteProperty(parent, slot)
    ) {
      throw new TypeError('it holds only text');
    }
  } catch (cause) {
    throw failure('readonly', route, depth, node, ' that refused the write', { cause });
  }
}

function createBranch(route: Route, depth: number, value: unknown): object {
  const node = typeof route.keys[depth] === 'number' ? [] : {};
  assign({ node, slot: writableSlot(node, route, depth), depth }, route, value);
  return node;
}
