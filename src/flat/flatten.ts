import type { Dotted } from '../core/path/path.js';
import { escapeDotted, type Escaper } from '../core/syntax/escape.js';
import type { FlatOptions, WithFlatOptions } from './flat-options.js';
import type { Flatten } from './flatten-type.js';
import { forEachLeaf } from './for-each-leaf.js';
import { limitLongKeys } from './long-keys.js';

export function flattenWith(
  object: unknown,
  separator: string,
  escape: Escaper,
  options: unknown,
): Record<string, unknown> {
  // Filled without a prototype, so that a key called `__proto__` is only a key.
  const flat = Object.create(null) as Record<string, unknown>;
  const admit = limitLongKeys();
  forEachLeaf(object, separator, escape, options, (path, value) => {
    admit(path, path);
    flat[path] = value;
  });
  return Object.setPrototypeOf(flat, Object.prototype) as typeof flat;
}

/**
 * A record from each leaf path to its value. Empty objects and arrays are leaves, and so is what
 * the guard `leaf` holds for, or lies `depth` segments down.
 *
 * @throws `PathError` if the object is a leaf, or contains itself and no `depth` is given.
 * @example
 * ```ts
 * flatten({ db: { port: 5432, hosts: ['a'], flags: {} } }); // => { 'db.port': 5432, 'db.hosts.0': 'a', 'db.flags': {} }
 * flatten({ user: { tags: ['a'] } }, { leaf: Array.isArray }); // => { 'user.tags': ['a'] }
 * ```
 */
export function flatten<
  Schema extends object,
  Leaf = never,
  const Depth extends number = never,
  Position extends PropertyKey = number,
>(
  object: Schema,
  options?: FlatOptions<Leaf, Depth, Position>,
): Flatten<Schema, WithFlatOptions<Dotted, Leaf, Depth>>;
export function flatten(object: object, options?: unknown): unknown {
  return flattenWith(object, '.', escapeDotted, options);
}
