import type { Dotted } from '../core/path/path.js';
import { spellDotted, type Speller } from '../core/syntax/spell.js';
import type { FlatOptions, WithFlatOptions } from './flat-options.js';
import type { Flatten } from './flatten-type.js';
import { forEachLeaf } from './for-each-leaf.js';
import { limitLongKeys } from './long-keys.js';

export function flattenWith(
  object: unknown,
  separator: string,
  spell: Speller,
  options: unknown,
): Record<string, unknown> {
  // Filled without a prototype, so that a key called `__proto__` is only a key.
  const flat = Object.create(null) as Record<string, unknown>;
  const admit = limitLongKeys();
  forEachLeaf(object, separator, spell, options, (path, value) => {
    admit(path, path);
    flat[path] = value;
  });
  return Object.setPrototypeOf(flat, Object.prototype) as typeof flat;
}

/**
 * Turns a nested object into a flat one, whose keys are paths. An empty object or array is kept as
 * a value, and so is an instance that has `toJSON`. The options `leaf` and `depth` keep more values whole.
 *
 * @throws `PathError` if a path cannot enter the argument, or if the object contains itself and you
 * gave no `depth`.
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
  Position extends number = number,
>(
  object: Schema,
  options?: FlatOptions<Leaf, Depth, Position>,
): Flatten<Schema, WithFlatOptions<Dotted, Leaf, Depth>>;
export function flatten(object: object, options?: unknown): unknown {
  return flattenWith(object, '.', spellDotted, options);
}
