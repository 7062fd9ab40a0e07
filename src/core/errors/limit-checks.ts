import { Limit } from '../path/limits.js';
import type { AnyPath, Keys } from '../path/path.js';
import { refuse, stuckAt } from './failure.js';

/** Refuses a path that has more keys or characters than `most`. */
export function assertShort(path: AnyPath, size: number, most: number = Limit.Depth): void {
  if (size > most) refuse(path, 'Path is too long', 'limit');
}

/** Refuses to enter `node` if its children's paths would have too many keys. */
export function assertShallow(keys: Keys, separator: string, node: unknown): void {
  if (keys.length >= Limit.Depth) {
    throw stuckAt('limit', keys, separator, node, ` nested over ${Limit.Depth} levels deep`);
  }
}
