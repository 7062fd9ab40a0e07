import { refuse } from '../core/errors/failure.js';
import { forEachPair } from '../flat/pairs.js';
import { optionNamed } from '../read/options.js';
import type { Dynamic } from '../types/check/dynamic.js';
import { PairReader } from './pairs/pair-reader.js';
import { shapeOf } from './shapes/shape-of.js';

/**
 * A layer from paths and texts, as in a form, a query or `--set db.port=5433`. The shape says which
 * paths exist, what is a list, and what each text means. It is safe on untrusted input, but does
 * not validate: give the result to your schema.
 *
 * @param shape A schema with Standard JSON Schema, or a template of default values.
 * @param pairs `URLSearchParams`, `FormData`, a record, or strings such as `'db.port=5433'`.
 * @throws `PathError` that lists every wrong pair by its path, and shows no value.
 * @example
 * ```ts
 * const defaults = { db: { port: 5432 }, tags: [''] };
 *
 * fromPairs(defaults, ['db.port=5433', 'tags=a']); // => { db: { port: 5433 }, tags: ['a'] }
 * fromPairs(defaults, ['db.prot=1']); // throws: did you mean 'db.port'?
 * ```
 */
export function fromPairs(
  shape: object,
  pairs: object,
  options?: {
    /** What becomes of a path that the shape lacks. The default is `'refuse'`. */
    unknown?: 'refuse' | 'ignore' | undefined;
  },
): object & Dynamic {
  const unknown = optionNamed(options, 'unknown') ?? 'refuse';
  if (typeof options === 'string' || (unknown !== 'refuse' && unknown !== 'ignore')) {
    refuse([], "The option unknown is 'refuse' or 'ignore'");
  }
  const reader = new PairReader(shapeOf(shape), unknown === 'ignore');
  forEachPair(pairs, reader.add.bind(reader), reader.addText.bind(reader));
  return reader.finish() as object & Dynamic;
}
