import { prototypeOf, type Container } from '../core/data/container.js';
import { copyElements } from '../core/data/elements.js';
import { findOwner, putOwn } from '../core/data/properties.js';
import { failure } from '../core/errors/failure.js';
import type { Route } from '../core/path/path.js';
import type { Target } from './target.js';

/** A new root: a copy of each level of `trail`, with `replacement` in the last one's slot. */
export function rebuild(
  trail: readonly Target[],
  route: Route,
  replacement: unknown,
  copyLevel = copy,
): unknown {
  let child = replacement;
  for (let depth = trail.length - 1; depth >= 0; depth--) {
    const level = trail[depth] as Target;
    const parent = copyLevel(level, route);
    putOwn(parent, level.slot as PropertyKey, child);
    // An earlier write of the same series has made this copy, and those above it.
    if (parent === level.node) return trail[0]?.node;
    child = parent;
  }
  return child;
}

/** A shallow copy of a level's container, with the same prototype. */
export function copy(level: Target, route: Route): object {
  const node = level.node as Container;
  // Each look at a prototype is a call into the engine, and a plain object needs only this one.
  if (!Array.isArray(node) && prototypeOf(node) === Object.prototype) return { ...node };
  assertCopyable(level, route);
  return Array.isArray(node) ?
      withPrototype(copyElements(node), prototypeOf(node))
    : copyFields(node);
}

/** `copy` for a series of writes. A container that the series has made is written again, not copied again. */
export function copyOnce(made: Set<unknown>): typeof copy {
  return (level, route) => {
    if (made.has(level.node)) return level.node as object;
    const copied = copy(level, route);
    made.add(copied);
    return copied;
  };
}

export function assertCopyable({ node, depth }: Target, route: Route): void {
  if (isMadeByClass(node, prototypeOf(node as object))) {
    throw failure('unsafe', route, depth, node, ' made by a class, which a copy would break');
  }
}

/** As spread syntax copies an object, but with its prototype. */
export function copyFields(node: Container): Container {
  return withPrototype({ ...node }, prototypeOf(node));
}

export function withPrototype<Copy extends object>(copied: Copy, prototype: object | null): Copy {
  return prototypeOf(copied) === prototype ? copied : (
      (Object.setPrototypeOf(copied, prototype) as Copy)
    );
}

function isMadeByClass(node: unknown, prototype: object | null): boolean {
  // `Array.prototype` is itself an array, in every realm; a subclass's prototype is not.
  if (Array.isArray(node)) return !Array.isArray(prototype);
  const owner = findOwner(prototype, 'constructor');
  // The top of the chain is some realm's `Object.prototype`.
  return owner !== null && prototypeOf(owner) !== null;
}
