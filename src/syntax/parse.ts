import { PathError } from '../errors/path-error.js';
import { unescape, type Grammar } from './grammar.js';
import { toInteger } from './integer.js';
import { MAX_DEPTH, MAX_PATH_LENGTH } from './limits.js';
import type { AnyPath } from './path.js';

/** Captures the quote and the quoted text, or else the unquoted text. */
const BRACKETED_KEY = /\[(?:(["'])((?:\\.|(?!\1)[^\\])*)\1|(?!["'])((?:\\.|[^\\[\]])+))]/sy;

export function refuse(path: AnyPath, reason: 'malformed' | 'limit', problem: string): never {
  throw new PathError(`Bad path: ${problem}`, { reason, path, reached: [] });
}

/** The keys of a path, in a new array. Its type-level twin is `Tokenize`. */
export function parse(path: AnyPath, grammar: Grammar): PropertyKey[] {
  const keys = typeof path === 'string' ? parseText(path, grammar) : copyList(path);
  return keys.length > MAX_DEPTH ? refuse(path, 'limit', `over ${MAX_DEPTH} keys`) : keys;
}

function copyList(path: unknown): PropertyKey[] {
  // An object member could turn into `__proto__` after it was checked.
  const keys: unknown[] = Array.isArray(path) ? [...(path as unknown[])] : [null];
  return keys.every(isKey) ? keys : (
      refuse(path as AnyPath, 'malformed', 'not a string or a list of keys')
    );
}

function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

function parseText(path: string, { separator, special, bareKey, decode }: Grammar): PropertyKey[] {
  if (path.length > MAX_PATH_LENGTH) refuse(path, 'limit', `over ${MAX_PATH_LENGTH} characters`);
  if (!special.test(path)) return path.split(separator).map((key) => (key === '0' ? 0 : key));

  const keys: PropertyKey[] = [];
  let position = 0;
  const unexpected = (at: number): never =>
    refuse(path, 'malformed', `unexpected '${path.charAt(at)}' at position ${at} of '${path}'`);
  const take = (pattern: RegExp): RegExpExecArray => {
    pattern.lastIndex = position;
    const match = pattern.exec(path) ?? unexpected(position);
    position = pattern.lastIndex;
    return match;
  };

  for (let afterBracket = false; ;) {
    const { 1: bare = '', index } = take(bareKey);
    if (afterBracket) {
      if (bare) unexpected(index);
    } else if (bare || path[position] !== '[') {
      keys.push(bare === '0' ? 0 : decode(bare));
    }
    if (position === path.length) return keys;

    afterBracket = !path.startsWith(separator, position);
    if (afterBracket) {
      const { 2: quoted = '', 3: unquoted } = take(BRACKETED_KEY);
      keys.push(
        !unquoted ? unescape(quoted)
        : isNaN(toInteger(unquoted)) ? decode(unquoted)
        : +unquoted,
      );
    } else {
      position += separator.length;
    }
  }
}
