import { refuse } from '../core/errors/failure.js';
import { Limit } from '../core/path/limits.js';
import type { AnyPath } from '../core/path/path.js';

/**
 * V8 hashes a very long string by its length alone, so many such keys take quadratic time to store.
 * The function that this returns is told of each new key, and refuses too many of one length.
 */
export function limitLongKeys(): (key: string, path: AnyPath) => void {
  let counts: Map<number, number> | undefined;
  return ({ length }, path) => {
    if (length < Limit.LongKeyLength) return;
    const count = ((counts ??= new Map<number, number>()).get(length) ?? 0) + 1;
    counts.set(length, count);
    if (count > Limit.AlikeLongKeys) {
      refuse(path, `Over ${Limit.AlikeLongKeys} keys are ${length} characters long`, 'limit');
    }
  };
}
