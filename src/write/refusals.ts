import { failure } from '../core/errors/failure.js';
import type { PathError } from '../core/errors/path-error.js';
import { quote } from '../core/errors/wording.js';
import { isNegative } from '../core/path/integer.js';
import type { Route } from '../core/path/path.js';
import type { Target } from './target.js';

export function noIndex(route: Route, depth: number, array: unknown): PathError {
  const key = route.keys[depth] as PropertyKey;
  const problem = isNegative(key) ? 'negative, which only a read takes' : 'no index in range';
  return failure('index', route, depth, array, `, and ${quote(key)} is ${problem}`);
}

export function refusedBy({ node, depth }: Target, route: Route, cause: unknown): PathError {
  return failure('readonly', route, depth, node, ' that refused the write', { cause });
}
