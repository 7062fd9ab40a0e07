import { hasElement } from '../core/data/children.js';
import { prototypeOf, type Container } from '../core/data/container.js';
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
  assertCopyable(level, route);
  const node = level.node as Container;
  return Array.isArray(node) ?
      withPrototype(copyElements(node), prototypeOf(node))
    : copyFields(node);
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

/** Like `slice`, which would look up the array's `constructor` and fill holes from a prototype. */
export function copyElements(array: unknown[]): unknown[] {
  const copied = new Array<unknown>(array.length);
  for (let index = 0; index < copied.length; index++) {
    if (hasElement(array, index)) copied[index] = array[index];
  }
  return copied;
}
