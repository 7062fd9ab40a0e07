import { isIndex } from '../path/integer.js';
import { isContainer, isObject, prototypeOf, type Container } from './container.js';
import { isOpaque } from './leaves.js';
import { findProperty, isEnumerable } from './properties.js';

/** Whether a value's children are listed and searched. */
export function isBranch(value: unknown): value is Container {
  if (!isContainer(value)) return false;
  if (Array.isArray(value) || prototypeOf(value) === Object.prototype) return true;
  return !isOpaque(value);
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

/** The own keys that hold data and are not among `childKeys`: enumerable symbols, and hidden names. */
export function unlistedKeys(node: Container): PropertyKey[] {
  return Array.isArray(node) ? [] : [...hiddenNames(node), ...enumerableSymbols(node)];
}

/** A hidden getter is left out, since neither a copy nor a log would run it. */
export function hiddenNames(node: Container, listed = Object.keys(node)): string[] {
  const names = Object.getOwnPropertyNames(node);
  if (names.length === listed.length) return [];
  return names.filter(
    (name) => !isEnumerable(node, name) && 'value' in (findProperty(node, name) ?? {}),
  );
}

/** The objects that an object holds under its listed and unlisted keys. No getter runs. */
export function heldEntries(node: Container): [PropertyKey, Container][] {
  const entries: [PropertyKey, Container][] = [];
  if (!isBranch(node)) return entries;
  const add = (slot: PropertyKey): void => {
    const value: unknown = Object.getOwnPropertyDescriptor(node, slot)?.value;
    if (isObject(value)) entries.push([slot, value]);
  };
  if (Array.isArray(node)) childKeys(node).forEach(add);
  else {
    Object.getOwnPropertyNames(node).forEach(add);
    enumerableSymbols(node).forEach(add);
  }
  return entries;
}

export function enumerableSymbols(node: Container): symbol[] {
  return Object.getOwnPropertySymbols(node).filter((key) => isEnumerable(node, key));
}
