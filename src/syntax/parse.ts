import { PathError } from '../errors/path-error.js';
import type { Grammar } from './grammar.js';
import { MAX_DEPTH, MAX_PATH_LENGTH } from './limits.js';
import type { AnyPath } from './path.js';

export function refuse(
  path: AnyPath,
  problem: string,
  reason: 'malformed' | 'limit' = 'malformed',
): never {
  throw new PathError(problem, { reason, path, reached: [] });
}

/** The keys of a string or a key list, in a new array. */
export function parse(path: AnyPath, grammar: Grammar): PropertyKey[] {
  const keys =
    typeof path === 'string' ? path.length <= MAX_PATH_LENGTH && grammar.scan(path)
    : Array.isArray(path) ? [...(path as unknown[])]
    : [null];
  if (typeof keys === 'number') {
    refuse(path, `Path is malformed at position ${keys}: ${path as string}`);
  }
  if (!keys || keys.length > MAX_DEPTH) refuse(path, 'Path is too long', 'limit');
  // An object could turn into `__proto__` after it was checked.
  if (!keys.every(isKey)) refuse(path, 'Path is not a string or key list');
  return keys;
}

function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}
