import { escapeDotted, type Escaper } from '../syntax/escape.js';
import type { Flatten } from './flatten-type.js';
import { forEachLeaf } from './for-each-leaf.js';

export function pathsWith(object: unknown, separator: string, escape: Escaper): string[] {
  const found: string[] = [];
  forEachLeaf(object, separator, escape, (path) => found.push(path));
  return found;
}

/**
 * The path of every leaf, in order: the keys that `flatten` would give.
 *
 * @example
 * ```ts
 * paths({ name: 'Ada', tags: ['a', 'b'] }); // => ['name', 'tags.0', 'tags.1']
 * ```
 */
export function paths<Schema extends object>(
  object: Schema,
): Extract<keyof Flatten<Schema>, string>[];
export function paths(object: object): string[] {
  return pathsWith(object, '.', escapeDotted);
}
