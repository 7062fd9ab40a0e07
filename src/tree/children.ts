import { failure } from '../errors/describe.js';
import type { PathError } from '../errors/path-error.js';
import { isContainer, type Container } from '../read/container.js';
import { isIndex } from '../syntax/integer.js';
import { MAX_DEPTH } from '../syntax/limits.js';
import type { Keys } from '../syntax/path.js';

/** Whether a value's children are listed and searched. The twin of `Opaque`. */
export function isBranch(value: unknown): value is Container {
  if (!isContainer(value)) return false;
  if (value.constructor === Object || Array.isArray(value)) return true;
  const isDomNode = 'cloneNode' in value && 'nodeType' in value;
  const isBlob = 'arrayBuffer' in value && 'size' in value;
  return !isDomNode && !isBlob;
}

/** An object's own enumerable string keys, or an array's indices without its holes. */
export function childKeys(node: Container): (string | number)[] {
  if (!Array.isArray(node)) return Object.keys(node);
  const indices: number[] = [];
  for (let index = 0; index < node.length; index++) {
    // A sparse array can be billions long.
    if (!(index in node)) return Object.keys(node).filter(isIndex).map(Number);
    indices.push(index);
  }
  return indices;
}

/** The error for a traversal that cannot go on at `keys`. */
export function stuckAt(
  reason: PathError['reason'],
  keys: Keys,
  separator: string,
  found: unknown,
  problem: string,
): PathError {
  return failure(reason, { path: [...keys], keys, separator }, keys.length, found, problem);
}

export function assertShallow(keys: Keys, separator: string, node: unknown): void {
  if (keys.length >= MAX_DEPTH) {
    throw stuckAt('limit', keys, separator, node, ` nested over ${MAX_DEPTH} levels deep`);
  }
}
