import { misuse } from '../core/errors/failure.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import { optionNamed, withoutMapIndex, type MapIndex } from '../read/options.js';
import { DOTTED, type Grammar } from '../core/syntax/grammar.js';
import { addPair, createDraft } from './draft.js';
import { forEachPair, routeOf, withEveryIndex } from './pairs.js';
import { resolveArrays, type Gaps } from './resolve-arrays.js';

/** With the index that `rows.map(unflatten)` passes, which is ignored. */
export type UnflattenOptions<Position> = Unnamed<
  | {
      /** For indices that do not run 0, 1, 2, …: `'keys'` makes an object, and `'close'` an array without holes. */
      gaps?: 'keys' | 'close' | undefined;
    }
  | MapIndex<Position>
>;

export function unflattenWith(
  flat: object,
  syntax: Grammar,
  options: unknown,
): Record<string, unknown> {
  const gaps = gapsIn(withoutMapIndex(options));
  const grammar = gaps === 'close' ? withEveryIndex(syntax) : syntax;
  const draft = createDraft();
  forEachPair(flat, (path, value) => {
    addPair(draft, routeOf(path, grammar), value);
  });
  return resolveArrays(draft, gaps, (path) => routeOf(path, grammar)) as Record<string, unknown>;
}

function gapsIn(options: unknown): Gaps {
  const gaps = optionNamed(options, 'gaps');
  if (gaps === undefined || gaps === 'keys' || gaps === 'close') return gaps;
  return misuse("The option gaps is 'keys' or 'close'");
}

/**
 * Builds a nested object from a flat one whose keys are paths. It also takes `[path, value]` pairs,
 * such as `URLSearchParams`, `FormData` or a `Map`. A repeated key, or one that ends in `[]`, makes
 * an array. It is safe on untrusted input.
 *
 * @throws `PathError` if a path is malformed or contains `__proto__`, if a key has both a value and
 * keys below it, or if the indices leave too many holes.
 * @example
 * ```ts
 * unflatten({ 'db.port': 5432, 'db.hosts.0': 'a' }); // => { db: { port: 5432, hosts: ['a'] } }
 * unflatten(new URLSearchParams('user[name]=Ada&tags[]=x')); // => { user: { name: 'Ada' }, tags: ['x'] }
 * unflatten({ 'qty[48213]': 2 }, { gaps: 'keys' }); // => { qty: { 48213: 2 } }
 * ```
 */
export function unflatten<Position extends number = number>(
  flat: object,
  options?: UnflattenOptions<Position>,
): Record<string, unknown> {
  return unflattenWith(flat, DOTTED, options);
}
