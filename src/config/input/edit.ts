import type { Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { makeSparse, NEAR_INDICES } from '../../core/data/sparse.js';
import { toInteger } from '../../core/path/integer.js';
import type { Route } from '../../core/path/path.js';
import { isRemovable, remove } from '../../write/remove.js';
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
    const [{ depth }, route] = [this.given, this.routeTo(key)];
    if (!isRemovable({ node: this.node, slot: key, depth }, route)) return;
    remove({ node: this.writable(key), slot: key, depth }, route);
  }

  private writable(slot: string | number): Node {
    const { node, given } = this;
    if (node !== this.held) return node;
    return (this.node = copy({ node, slot, depth: given.depth }, this.routeTo(slot)) as Node);
  }

  private routeTo(slot: string | number): Route {
    const keys = [...keysToGiven(this.given), slot];
    return { path: keys, keys, separator: '.' };
  }
}
