import { misuse } from '../core/errors/failure.js';
import { forEachPair } from '../flat/pairs.js';
import { idKeysIn, optionNamed } from '../read/options.js';
import type { NoOutput, ShapeParameter, StepResult } from './config-types.js';
import { PairReader } from './pairs/pair-reader.js';
import { baseIn } from './input/base-option.js';
import { shapeOf } from './shapes/shape-of.js';

/**
 * Reads nested values from a form, a query string or arguments such as `--set db.port=5433`. It is
 * safe on untrusted input. It does not validate the values, so pass the result to your schema.
 *
 * @param shape Your schema, a JSON Schema, or an object of default values. It says which keys exist
 * and what each string means.
 * @param pairs `URLSearchParams`, `FormData`, a parsed body, or strings such as `'db.port=5433'`.
 * @throws `PathError` that lists the wrong pairs by path. It never shows a value.
 * @example
 * ```ts
 * const defaults = { db: { port: 5432 }, tags: ['a', 'b'] };
 *
 * fromPairs(defaults, ['db.port=5433', 'tags=a']); // => { db: { port: 5433 }, tags: ['a'] }
 * fromPairs(defaults, ['tags.1=c'], { base: defaults }); // => { db: { port: 5432 }, tags: ['a', 'c'] }
 * fromPairs(defaults, ['db.prot=1']); // throws: did you mean 'db.port'?
 * ```
 */
export function fromPairs<
  Schema,
  Output = NoOutput,
  Base extends object | undefined = undefined,
  Trigger = true,
>(
  shape: ShapeParameter<Schema, Output>,
  pairs: object,
  options?: {
    /** The result is then a copy of this object, in which only the named places have changed. */
    base?: Base;
    /** The keys that hold a row's id. They are tried before `id` and `_id`. */
    id?: string | readonly string[] | undefined;
    /** Whether a path that the shape lacks throws, which is the default, or is ignored. */
    unknown?: 'refuse' | 'ignore' | undefined;
  },
): StepResult<Schema, Output, Base, Trigger>;
export function fromPairs(shape: object, pairs: object, options?: unknown): object {
  const unknown = optionNamed(options, 'unknown') ?? 'refuse';
  if (unknown !== 'refuse' && unknown !== 'ignore') {
    misuse("The option unknown is 'refuse' or 'ignore'");
  }
  const reader = new PairReader(shapeOf(shape), {
    base: baseIn(options),
    ignoresUnknown: unknown === 'ignore',
    idKeys: idKeysIn(options),
  });
  forEachPair(pairs, reader.add.bind(reader), reader.addText.bind(reader));
  return reader.finish();
}
