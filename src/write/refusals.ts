import { failure } from '../core/errors/failure.js';
import type { PathError } from '../core/errors/path-error.js';
import { quote } from '../core/errors/wording.js';
import type { Route } from '../core/path/path.js';
import type { Target } from './target.js';

export function noIndex(route: Route, depth: number, array: unknown): PathError {
  const detail = `, and ${quote(route.keys[depth])} is no index in range`;
  return failure('index', route, depth, array, detail);
}

export function refusedBy({ node, depth }: Target, route: Route, cause: unknown): PathError {
  return failure('readonly', route, depth, node, ' that refused the write', { cause });
}
