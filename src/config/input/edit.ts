import type { Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { makeSparse, NEAR_INDICES } from '../../core/data/sparse.js';
import { toInteger } from '../../core/path/integer.js';
import { copy } from '../../write/shallow-copy.js';
import { keysToGiven, type Given } from './given-tree.js';

/** The changes to one container. One that the base holds is copied as by `setIn`, at its first change. */
export class Edit<Node extends object> {
  node: Node;

  constructor(
    private readonly held: Node | undefined,
    empty: Node,
    private readonly given: Given<unknown>,
  ) {
    this.node = held ?? empty;
  }

  put(key: string | number, value: unknown): void {
    const isThere = Object.hasOwn(this.node, key);
    if (isThere && Object.is((this.node as Container)[key], value)) return;
    const node = this.writable(key);
    const isFar = !isThere && !Array.isArray(node) && (toInteger(key) ?? 0) > NEAR_INDICES;
    if (isFar) makeSparse(node);
    putOwn(node, key, value);
  }

  remove(key: string): void {
    if (Object.hasOwn(this.node, key)) Reflect.deleteProperty(this.writable(key), key);
  }

  private writable(slot: string | number): Node {
    const { node, given } = this;
    if (node !== this.held) return node;
    const keys = [...keysToGiven(given), slot];
    const route = { path: keys, keys, separator: '.' };
    return (this.node = copy({ node, slot, depth: given.depth }, route) as Node);
  }
}
