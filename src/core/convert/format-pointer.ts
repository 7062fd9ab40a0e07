import type { AnyPath } from '../path/path.js';
import { textOf } from '../syntax/format-path.js';
import { DOTTED, type Grammar } from '../syntax/grammar.js';
import { parse } from '../syntax/parse.js';

export function formatPointerWith(path: AnyPath, grammar: Grammar): string {
  const keys = parse(path, grammar);
  const encode = (key: PropertyKey, position: number): string =>
    `/${textOf(key, position, keys).replaceAll('~', '~0').replaceAll('/', '~1')}`;
  return keys.map(encode).join('');
}

/**
 * Turns a path into a JSON Pointer (RFC 6901).
 *
 * @throws `PathError` if a key is a symbol.
 * @example
 * ```ts
 * formatPointer(['rows', 0, 'a/b']); // => '/rows/0/a~1b'
 * formatPointer('db.port'); // => '/db/port'
 * ```
 */
export function formatPointer(path: AnyPath): string {
  return formatPointerWith(path, DOTTED);
}
