import type { Keys, Route } from '../syntax/path.js';
import { PathError } from './path-error.js';

/** Names the kind of a value and nothing of its content, which may be a secret. */
export function kindOf(value: unknown): string {
  if (value == null) return String(value);
  const tag = {}.toString.call(value).slice(8, -1);
  const kind = typeof value !== 'object' || /^(Object|Array)$/.test(tag) ? tag.toLowerCase() : tag;
  return (/^[aeio]/i.test(kind) ? 'an ' : 'a ') + kind;
}

export function nameLevel(keys: Keys, separator: string): string {
  return keys.length ? `'${keys.map(String).join(separator)}'` : 'the root';
}

/** The error for a walk that got past `depth` keys and stopped at `found`. */
export function failure(
  reason: PathError['reason'],
  { path, keys, separator }: Route,
  depth: number,
  found: unknown,
  problem = '',
  options?: { cause: unknown },
): PathError {
  const reached = keys.slice(0, depth);
  return new PathError(
    `Path ${nameLevel(keys, separator)} failed: ${nameLevel(reached, separator)} is ${kindOf(found)}${problem}`,
    { reason, path, reached, key: keys[depth], ...options },
  );
}
