import { refuse } from '../../core/errors/failure.js';
import type { AnyPath, Dotted, PathArgument } from '../../core/path/path.js';
import { leafTestIn, type WithLeafOption, type LeafOption } from '../../read/options.js';
import { escapeDotted, type Escaper } from '../../core/syntax/escape.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import type { Matched } from './matched.js';
import { parsePattern } from './parse-pattern.js';
import { search } from './search.js';
import type { ValidPattern } from './valid-pattern.js';

export function findAllWith(
  object: unknown,
  pattern: AnyPath,
  grammar: Grammar,
  escape: Escaper,
  options: unknown,
): { path: string; value: unknown }[] {
  const segments = parsePattern(pattern, grammar);
  const spell = (key: PropertyKey): string =>
    typeof key === 'string' ? escape(key)
    : typeof key === 'number' ? String(key)
    : refuse(pattern, 'No string spells a symbol; use getAll');
  const found: { path: string; value: unknown }[] = [];
  search(
    object,
    segments,
    grammar.separator,
    (value, keys) => {
      found.push({ path: keys.map(spell).join(grammar.separator), value });
    },
    { isKept: leafTestIn(options) },
  );
  return found;
}

/**
 * Like `getAll`, with the path of each match.
 *
 * @param pattern A path in which `*` is one level and `**` any number.
 * @example
 * ```ts
 * findAll({ a: { id: 1 }, b: [{ id: 2 }] }, '**.id'); // => [{ path: 'a.id', value: 1 }, { path: 'b.0.id', value: 2 }]
 * ```
 */
export function findAll<Schema, const Pattern extends PathArgument, Leaf = never>(
  object: Schema,
  pattern: ValidPattern<Schema, Pattern, WithLeafOption<Dotted, Leaf>>,
  options?: LeafOption<Leaf>,
): { path: string; value: Matched<Schema, Pattern, WithLeafOption<Dotted, Leaf>> }[];
export function findAll(
  object: unknown,
  pattern: AnyPath,
  options?: unknown,
): { path: string; value: unknown }[] {
  return findAllWith(object, pattern, DOTTED, escapeDotted, options);
}
