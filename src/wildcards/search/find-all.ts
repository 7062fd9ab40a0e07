import { misuse } from '../../core/errors/failure.js';
import type { AnyPath, Dotted, PathArgument } from '../../core/path/path.js';
import { leafTestIn, type WithLeafOption, type LeafOption } from '../../read/options.js';
import { spellDotted, type Speller } from '../../core/syntax/spell.js';
import { DOTTED, type Grammar } from '../../core/syntax/grammar.js';
import type { Matched } from './matched.js';
import { parsePattern } from './parse-pattern.js';
import { search } from './search.js';
import type { ValidPattern } from './valid-pattern.js';

export function findAllWith(
  object: unknown,
  pattern: AnyPath,
  grammar: Grammar,
  spell: Speller,
  options: unknown,
): { path: string; value: unknown }[] {
  const segments = parsePattern(pattern, grammar);
  const segmentOf = (key: PropertyKey): string =>
    typeof key === 'symbol' ? misuse('No string spells a symbol; use getAll') : spell(key);
  const found: { path: string; value: unknown }[] = [];
  search(
    object,
    segments,
    grammar.separator,
    (value, keys) => {
      found.push({ path: keys.map(segmentOf).join(grammar.separator), value });
    },
    { isKept: leafTestIn(options) },
  );
  return found;
}

/**
 * Returns every value that matches a pattern, together with its path.
 *
 * @param pattern A path in which `*` stands for one level and `**` for any number of levels.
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
  return findAllWith(object, pattern, DOTTED, spellDotted, options);
}
