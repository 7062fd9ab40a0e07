import type { Dotted } from '../core/path/path.js';
import { escapeDotted, type Escaper } from '../core/syntax/escape.js';
import type { FlatOptions, WithFlatOptions } from './flat-options.js';
import type { Flatten } from './flatten-type.js';
import { forEachLeaf } from './for-each-leaf.js';

export function pathsWith(
  object: unknown,
  separator: string,
  escape: Escaper,
  options: unknown,
): string[] {
  const found: string[] = [];
  forEachLeaf(object, separator, escape, options, (path) => found.push(path));
  return found;
}

/**
 * The path of every leaf, in order: the keys that `flatten` would give with the same options.
 *
 * @throws `PathError` where `flatten` would.
 * @example
 * ```ts
 * paths({ name: 'Ada', tags: ['a', 'b'] }); // => ['name', 'tags.0', 'tags.1']
 * ```
 */
export function paths<
  Schema extends object,
  Leaf = never,
  const Depth extends number = never,
  Position extends PropertyKey = number,
>(
  object: Schema,
  options?: FlatOptions<Leaf, Depth, Position>,
): Extract<keyof Flatten<Schema, WithFlatOptions<Dotted, Leaf, Depth>>, string>[];
export function paths(object: object, options?: unknown): string[] {
  return pathsWith(object, '.', escapeDotted, options);
}
