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
 * The JSON Pointer (RFC 6901) for a path. Throws for symbols, which no string spells.
 *
 * @example
 * ```ts
 * formatPointer(['rows', 0, 'a/b']); // => '/rows/0/a~1b'
 * formatPointer('db.port'); // => '/db/port'
 * ```
 */
export function formatPointer(path: AnyPath): string {
  return formatPointerWith(path, DOTTED);
}
