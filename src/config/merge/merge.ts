import { assertPlain } from '../../core/errors/assert-plain.js';
import type { Copied } from '../../types/narrow/after-write.js';
import { copyDeep } from './copy-deep.js';
import { mergeLayer } from './merge-layer.js';
import { copyFields } from '../../write/shallow-copy.js';
import type { ValidOptionalLayer } from './valid-layer.js';

/**
 * Merges layers over a base, and returns a new object. Plain objects are merged key by key. Any
 * other value, including an array, replaces what was there. A value of `undefined` changes nothing,
 * and the result shares no plain object or array with the arguments.
 *
 * @param layers A later layer wins. `null` and `undefined` are skipped.
 * @throws `PathError` if the base or a layer is not a plain object, if a layer has keys for a class
 * instance, or if it contains itself or the key `__proto__`.
 * @example
 * ```ts
 * const defaults = { db: { host: 'localhost', port: 5432 }, origins: ['a', 'b'] };
 * merge(defaults, { db: { host: 'db1' }, origins: ['mine'] }); // => { db: { host: 'db1', port: 5432 }, origins: ['mine'] }
 * merge(defaults, { db: { prot: 1 } }); // error: no key 'prot' in 'db'; did you mean 'port'?
 * ```
 */
export function merge<Schema extends object, const Layers extends readonly unknown[]>(
  base: Schema,
  ...layers: { [Index in keyof Layers]: ValidOptionalLayer<Schema, Layers[Index]> }
): Copied<Schema, string, []>;
export function merge(base: unknown, ...layers: readonly unknown[]): unknown {
  assertPlain(base, 'the base');
  let merged = copyFields(base);
  const made = new Set<object>([merged]);
  for (const [index, layer] of layers.entries()) {
    if (layer == null) continue;
    assertPlain(layer, `layer ${index + 1}`, 'malformed');
    merged = mergeLayer(merged, layer, made);
  }
  return copyDeep(merged, { owned: made });
}
