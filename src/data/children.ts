import { isIndex } from '../path/integer.js';
import { isContainer, prototypeOf, type Container } from './container.js';

/** Whether a value's children are listed and searched. The twin of `Opaque`. */
export function isBranch(value: unknown): value is Container {
  if (!isContainer(value)) return false;
  if (Array.isArray(value) || prototypeOf(value) === Object.prototype) return true;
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
    if (!hasElement(node, index)) return Object.keys(node).filter(isIndex).map(Number);
    indices.push(index);
  }
  return indices;
}

/** False for a hole, also if other code has put that index on a prototype. */
export function hasElement(array: unknown[], index: number): boolean {
  return index in Array.prototype ? Object.hasOwn(array, index) : index in array;
}
