import { isContainer } from '../data/container.js';
import { refuse } from '../errors/failure.js';
import { kindOf } from '../errors/wording.js';
import type { Keys } from '../path/path.js';
import type { Unnamed } from '../../types/quirks/unnamed.js';
import { escapeDotted, type Escaper } from '../syntax/escape.js';
import { textOf } from '../syntax/format-path.js';
import { DOTTED } from '../syntax/grammar.js';
import { isKey, parse } from '../syntax/parse.js';

/** Where a validation issue is, as Standard Schema gives it. */
export type IssuePath = Unnamed<readonly (PropertyKey | { readonly key: unknown })[] | undefined>;

export function fieldNameWith(path: IssuePath | null, separator: string, escape: Escaper): string {
  if (path == null) return '';
  if (!Array.isArray(path)) refuse([], `Expected an issue's path, got ${kindOf(path)}`);
  const named = Array.from(path, (segment: unknown) =>
    isContainer(segment) ? segment.key : segment,
  );
  // Valibot gives a member of a `Set` the key `null`, and an entry of a `Map` its own key, whatever
  // that is. No path enters them, so the collection is the field.
  const end = path.findIndex(
    (segment: unknown) => isContainer(segment) && 'key' in segment && !isKey(segment.key),
  );
  const keys = parse(named.slice(0, end < 0 ? undefined : end) as Keys, DOTTED);
  const spell = (key: PropertyKey, position: number): string =>
    // Yup gives an index as a string, and a first row is far commoner than an object's key 0.
    Number.isSafeInteger(key) || key === '0' ? String(key) : escape(textOf(key, position, keys));
  return keys.map(spell).join(separator);
}

/**
 * The path of a validation issue, spelt as `flatten` and `Paths` spell it. An issue about the whole
 * value gives `''`.
 *
 * @example
 * ```ts
 * fieldName(['stops', 0, 'city']); // => 'stops.0.city'
 * fieldName([{ key: 'hosts' }, { key: 'example.org' }]); // => 'hosts.example\\.org'
 * ```
 */
export function fieldName(path?: IssuePath): string {
  return fieldNameWith(path, '.', escapeDotted);
}
