import { isContainer } from '../data/container.js';
import { misuse } from '../errors/failure.js';
import { kindOf } from '../errors/wording.js';
import type { Keys } from '../path/path.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';
import { spellDotted, type Speller } from '../syntax/spell.js';
import { textOf } from '../syntax/format-path.js';
import { DOTTED } from '../syntax/grammar.js';
import { isKey, parse } from '../syntax/parse.js';

/** Where a validation issue is, as Standard Schema gives it. */
export type IssuePath = Unnamed<readonly (PropertyKey | { readonly key: unknown })[] | undefined>;

export function fieldNameWith(path: IssuePath | null, separator: string, spell: Speller): string {
  if (path == null) return '';
  if (!Array.isArray(path)) misuse(`Expected an issue's path, got ${kindOf(path)}`);
  const named = Array.from(path, (segment: unknown) =>
    isContainer(segment) ? segment.key : segment,
  );
  // Valibot gives a member of a `Set` the key `null`, and an entry of a `Map` its own key, whatever
  // that is. No path enters them, so the collection is the field.
  const end = path.findIndex(
    (segment: unknown) => isContainer(segment) && 'key' in segment && !isKey(segment.key),
  );
  const keys = parse(named.slice(0, end < 0 ? undefined : end) as Keys, DOTTED);
  // Yup gives an index as a string, and a first row is far commoner than an object's key 0.
  const segmentOf = (key: PropertyKey, position: number): string =>
    key === '0' ? key : spell(typeof key === 'number' ? key : textOf(key, position, keys));
  return keys.map(segmentOf).join(separator);
}

/**
 * Turns the path of a validation issue into a field's name, spelt as `flatten` and `Paths` spell
 * it. For an issue about the whole value, it returns `''`.
 *
 * @example
 * ```ts
 * fieldName(['stops', 0, 'city']); // => 'stops.0.city'
 * fieldName([{ key: 'hosts' }, { key: 'example.org' }]); // => 'hosts.example\\.org'
 * ```
 */
export function fieldName(path?: IssuePath): string {
  return fieldNameWith(path, '.', spellDotted);
}
