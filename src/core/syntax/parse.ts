import { refuse } from '../errors/failure.js';
import { assertShort } from '../errors/limit-checks.js';
import { excerpt, kindOf } from '../errors/wording.js';
import { Limit } from '../path/limits.js';
import type { AnyPath, Keys } from '../path/path.js';
import type { Grammar } from './grammar.js';

/** The keys of a string or a key list, in a new array. */
export function parse(path: AnyPath, grammar: Grammar): PropertyKey[] {
  const keys = typeof path === 'string' ? parseText(path, grammar) : copyKeys(path);
  assertShort(path, keys.length);
  return keys;
}

function parseText(path: string, grammar: Grammar): PropertyKey[] {
  assertShort(path, path.length, Limit.PathLength);
  const keys = grammar.scan(path);
  return typeof keys === 'number' ?
      refuse(path, `Path is malformed at position ${keys}: ${excerpt(path)}`)
    : keys;
}

function copyKeys(path: Keys): PropertyKey[] {
  const problem = 'Path is not a string or key list';
  if (!Array.isArray(path)) refuse(path, problem);
  // An object could turn into `__proto__` after it was checked.
  return [...(path as unknown[])].map((key, position) =>
    isKey(key) ? key : refuse(path, `${problem}: position ${position} is ${kindOf(key)}`),
  );
}

export function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}
