import { isBuiltInLeaf } from './leaves.js';

export type Container = Record<PropertyKey, unknown>;

/** Whether a path may enter a value. */
export function isContainer(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return true;
  const prototype = prototypeOf(value);
  return prototype === Object.prototype || prototype === null || !isBuiltInLeaf(value, prototype);
}

/** Whether a value is what a literal or `JSON.parse` makes, in any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Container {
  if (!isContainer(value) || Array.isArray(value)) return false;
  const prototype = prototypeOf(value);
  return prototype === null || prototypeOf(prototype) === null;
}

/** `isPlainObject` for this realm alone, which is quick enough for the fast paths. */
export function isLocalPlainObject(value: unknown): value is Container {
  return isObject(value) && !Array.isArray(value) && prototypeOf(value) === Object.prototype;
}

export function isObject(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}

export function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}
