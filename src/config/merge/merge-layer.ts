import { isObject, isPlainObject, type Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { failure, stuckAt } from '../../core/errors/failure.js';
import { assertShallow } from '../../core/errors/limit-checks.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import { copyFields } from '../../write/shallow-copy.js';

/** Whether a value is an object that no keys can be laid over, since it cannot be copied. */
export function isInstance(value: unknown): boolean {
  return isObject(value) && !isPlainObject(value) && !Array.isArray(value);
}

/**
 * Lays one layer over a base. What does not change is returned as it is. `made` has the groups that
 * this merge has made and holds in one place only, which are written again and not copied again.
 */
export function mergeLayer(base: Container, layer: Container, made: Set<object>): Container {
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
      if (isForbiddenKey(key)) {
        const route = { path: [...keys], keys, separator: '.' };
        throw failure('unsafe', route, keys.length - 1, over, ', and prototypes are never written');
      }
      const current = below && Object.hasOwn(below, key) ? below[key] : undefined;
      const given = entries[key];
      if (isPlainObject(given) && isInstance(current)) {
        if (Object.keys(given).length) {
          throw stuckAt('unsafe', keys, '.', current, ' that must be given whole');
        }
        keys.pop();
        continue;
      }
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
