import type { AnyPath, Keys, Route } from '../path/path.js';
import { PathError } from './path-error.js';
import { kindOf, nameLevel } from './wording.js';

/** The error for a walk that got past `depth` keys. `problem` says what is wrong at that level. */
export function failureAt(
  reason: PathError['reason'],
  { path, keys, separator }: Route,
  depth: number,
  problem: string,
  options?: { cause: unknown },
): PathError {
  const reached = keys.slice(0, depth);
  const subject = keys.length ? `Path ${nameLevel(keys, separator)}` : 'The call';
  const message = `${subject} failed: ${nameLevel(reached, separator)} ${problem}`;
  return new PathError(message, { reason, path, reached, key: keys[depth], ...options });
}

/** `failureAt`, for a walk that stopped at the value `found`. */
export function failure(
  reason: PathError['reason'],
  route: Route,
  depth: number,
  found: unknown,
  detail = '',
  options?: { cause: unknown },
): PathError {
  return failureAt(reason, route, depth, `is ${kindOf(found)}${detail}`, options);
}

/** The error for a traversal that cannot go on at `keys`. */
export function stuckAt(
  reason: PathError['reason'],
  keys: Keys,
  separator: string,
  found: unknown,
  detail: string,
): PathError {
  return failure(reason, { path: [...keys], keys, separator }, keys.length, found, detail);
}

/** Throws for an argument that is wrong before any data is looked at. */
export function refuse(
  path: AnyPath,
  problem: string,
  reason: PathError['reason'] = 'malformed',
): never {
  throw new PathError(problem, { reason, path, reached: [] });
}

/** Throws for a programmer's mistake, which no input causes. */
export function misuse(problem: string): never {
  refuse([], problem, 'usage');
}

/**
 * Throws one error for several, if there are any. Its fields describe the first, and its `cause` holds
 * them all. `count` includes the problems that have no error, and the message shows `shown` of those that have.
 */
export function throwAll(
  errors: PathError[],
  ifOne: string,
  ifMany: string,
  count = errors.length,
  shown = errors.length,
): void {
  const [first] = errors;
  if (!first) return;
  const { path, reached, key, reason } = first;
  const heading = count === 1 ? `${ifOne}:` : `${count} ${ifMany}:`;
  const listed = errors.slice(0, shown).map((error) => error.message);
  const rest = count > listed.length ? [`and ${count - listed.length} more`] : [];
  const message = [heading, ...listed, ...rest].join('\n  ');
  throw new PathError(message, { path, reached, key, reason, cause: errors });
}
