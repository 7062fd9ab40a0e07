import type { Container } from '../core/data/container.js';
import { findProperty } from '../core/data/properties.js';
import type { Route } from '../core/path/path.js';
import { assign, containerFor, requireSlot } from './assign.js';
import { refusedBy } from './refusals.js';
import { remove } from './remove.js';
import type { Target } from './target.js';

/** Writes in place that can be taken back. */
interface Transaction {
  assign(target: Target, route: Route, value: unknown): void;
  remove(target: Target, route: Route): void;
}

/** Runs `change`. If that throws, its writes are taken back, last first. */
export function transact(change: (transaction: Transaction) => void, create = containerFor): void {
  const undos: (() => void)[] = [];
  try {
    change({
      assign(target, route, value) {
        const undo = undoingAssign(target.node as Container, requireSlot(target, route));
        assign(target, route, value, create);
        undos.push(undo);
      },
      remove(target, route) {
        const undo = undoingRemove(target.node as Container, target.slot as PropertyKey);
        remove(target, route);
        undos.push(undo);
      },
    });
  } catch (error) {
    for (const undo of undos.reverse()) {
      try {
        undo();
      } catch {
        // A setter that refuses its old value must not stop the rest, or hide the first error.
      }
    }
    throw error;
  }
}

function undoingAssign(parent: Container, slot: PropertyKey): () => void {
  const previous = parent[slot];
  const length = Array.isArray(parent) ? parent.length : undefined;
  const wasOwn = Object.hasOwn(parent, slot);
  return () => {
    if (!wasOwn) Reflect.deleteProperty(parent, slot);
    // A setter, or a proxy that keeps its values elsewhere, still has the new one.
    if (!Object.is(parent[slot], previous)) Reflect.set(parent, slot, previous);
    if (length !== undefined && parent.length !== length) Reflect.set(parent, 'length', length);
  };
}

function undoingRemove(parent: Container, slot: PropertyKey): () => void {
  const property = findProperty(parent, slot) as PropertyDescriptor;
  const previous = parent[slot];
  return () => {
    if (Array.isArray(parent)) parent.splice(slot as number, 0, previous);
    else Object.defineProperty(parent, slot, property);
  };
}

/** Throws for a refusal that shows beforehand, so that no setter or observer sees a write that will not stay. */
export function assertOpen(target: Target, route: Route, operation: 'assign' | 'remove'): void {
  const parent = target.node as Container;
  const property = findProperty(parent, target.slot as PropertyKey);
  const isOwn = Object.hasOwn(parent, target.slot as PropertyKey);
  const isOpen =
    operation === 'remove' ?
      property?.configurable && (!Array.isArray(parent) || Object.isExtensible(parent))
    : property?.set ? true
    : isOwn ? property?.writable
    : Object.isExtensible(parent) && !property?.get;
  if (!isOpen) throw refusedBy(target, route, new TypeError('the key is fixed'));
}
