import { isPlainObject, type Container } from '../core/data/container.js';
import { putOwn } from '../core/data/properties.js';
import { assertPlain } from '../core/errors/assert-plain.js';
import { failure, stuckAt } from '../core/errors/failure.js';
import { assertShallow } from '../core/errors/limit-checks.js';
import type { Copied } from '../types/narrow/after-write.js';
import { copyFields } from '../write/shallow-copy.js';
import type { ValidOptionalLayer } from './valid-layer.js';

/**
 * Lays one layer over a base. What does not change is returned as it is. `made` has the groups that
 * this merge has made and holds in one place only, which are written again and not copied again.
 */
function mergeLayer(base: Container, layer: Container, made: Set<object>): Container {
  const keys: PropertyKey[] = [];
  const ancestors = new Set<unknown>();
  // A YAML file can hold one object under millions of paths.
  const done = new Map<unknown, Map<unknown, Container>>();

  const mergeInto = (below: Container | undefined, over: Container): Container => {
    const earlier = done.get(over)?.get(below);
    if (earlier) {
      made.clear();
      return earlier;
    }
    if (ancestors.has(over)) throw stuckAt('cycle', keys, '.', over, ' that contains itself');
    ancestors.add(over);

    let merged = below ?? {};
    const entries = { ...over };
    for (const key of Reflect.ownKeys(entries)) {
      assertShallow(keys, '.', over);
      keys.push(key);
      if (key === '__proto__') {
        const route = { path: [...keys], keys, separator: '.' };
        throw failure('unsafe', route, keys.length - 1, over, ', and prototypes are never written');
      }
      const current = below && Object.hasOwn(below, key) ? below[key] : undefined;
      const given = entries[key];
      const value =
        isPlainObject(given) ?
          mergeInto(isPlainObject(current) ? current : undefined, given)
        : given;
      if (value !== undefined && !Object.is(value, current)) {
        if (merged === below && !made.has(below)) merged = copyFields(below);
        putOwn(merged, key, value);
      }
      keys.pop();
    }

    ancestors.delete(over);
    if (merged !== below) made.add(merged);
    done.set(over, (done.get(over) ?? new Map<unknown, Container>()).set(below, merged));
    return merged;
  };

  return mergeInto(base, layer);
}

/**
 * A new object with each layer laid over the base. Plain objects merge key by key, and anything else
 * replaces whole. `undefined` changes nothing, and no input is changed.
 *
 * @param layers Later ones win. `null` and `undefined` are skipped.
 * @throws `PathError` if the base or a layer is no plain object, or a layer has `__proto__` or a cycle.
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
    assertPlain(layer, `layer ${index + 1}`);
    merged = mergeLayer(merged, layer, made);
  }
  return merged;
}
