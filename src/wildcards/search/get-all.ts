import type { AnyPath, Dotted, PathArgument } from '../../core/path/path.js';
import { leafTestIn, type WithLeafOption, type LeafOption } from '../../read/options.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import type { Matched } from './matched.js';
import { parsePattern } from './parse-pattern.js';
import { search } from './search.js';
import type { ValidPattern } from './valid-pattern.js';

export function getAllWith(
  object: unknown,
  pattern: AnyPath,
  grammar: Grammar,
  options: unknown,
): unknown[] {
  const values: unknown[] = [];
  search(object, parsePattern(pattern, grammar), grammar.separator, (value) => values.push(value), {
    isKept: leafTestIn(options),
  });
  return values;
}

/**
 * Returns every value that matches a pattern. With the option `leaf`, you can keep the search out
 * of some values.
 *
 * @param pattern A path in which `*` stands for one level and `**` for any number of levels.
 * @example
 * ```ts
 * const cart = { items: [{ price: 3 }, { price: 4 }], shipping: { price: 1 } };
 * getAll(cart, 'items.*.price'); // => [3, 4]
 * getAll(cart, '**.price'); // => [3, 4, 1]
 * ```
 */
export function getAll<Schema, const Pattern extends PathArgument, Leaf = never>(
  object: Schema,
  pattern: ValidPattern<Schema, Pattern, WithLeafOption<Dotted, Leaf>>,
  options?: LeafOption<Leaf>,
): Matched<Schema, Pattern, WithLeafOption<Dotted, Leaf>>[];
export function getAll(object: unknown, pattern: AnyPath, options?: unknown): unknown[] {
  return getAllWith(object, pattern, DOTTED, options);
}
