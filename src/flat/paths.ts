import type { Dotted } from '../core/path/path.js';
import { spellDotted, type Speller } from '../core/syntax/spell.js';
import type { FlatOptions, WithFlatOptions } from './flat-options.js';
import type { Flatten } from './flatten-type.js';
import { forEachLeaf } from './for-each-leaf.js';

export function pathsWith(
  object: unknown,
  separator: string,
  spell: Speller,
  options: unknown,
): string[] {
  const found: string[] = [];
  forEachLeaf(object, separator, spell, options, (path) => found.push(path));
  return found;
}

/**
 * Lists the paths that `flatten` would use as keys, in the same order. It takes the same options.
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
  Position extends number = number,
>(
  object: Schema,
  options?: FlatOptions<Leaf, Depth, Position>,
): Extract<keyof Flatten<Schema, WithFlatOptions<Dotted, Leaf, Depth>>, string>[];
export function paths(object: object, options?: unknown): string[] {
  return pathsWith(object, '.', spellDotted, options);
}
