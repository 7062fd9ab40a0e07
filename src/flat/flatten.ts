import { escapeDotted, type Escaper } from '../syntax/escape.js';
import type { Flatten } from './flatten-type.js';
import { forEachLeaf } from './for-each-leaf.js';

export function flattenWith(
  object: unknown,
  separator: string,
  escape: Escaper,
): Record<string, unknown> {
  // Filled without a prototype, so that a key called `__proto__` is only a key.
  const flat = Object.create(null) as Record<string, unknown>;
  forEachLeaf(object, separator, escape, (path, value) => {
    flat[path] = value;
  });
  return Object.setPrototypeOf(flat, Object.prototype) as typeof flat;
}

/**
 * A record from each leaf path to its value. Empty objects and arrays are leaves.
 *
 * @example
 * ```ts
 * flatten({ db: { port: 5432, hosts: ['a'], flags: {} } }); // => { 'db.port': 5432, 'db.hosts.0': 'a', 'db.flags': {} }
 * ```
 */
export function flatten<Schema extends object>(object: Schema): Flatten<Schema>;
export function flatten(object: object): unknown {
  return flattenWith(object, '.', escapeDotted);
}
