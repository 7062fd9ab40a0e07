import { refuse } from '../errors/failure.js';
import type { AnyPath, Keys } from '../path/path.js';
import { spellDotted, type Speller } from './spell.js';
import { DOTTED } from './grammar.js';
import { parse } from './parse.js';

export function textOf(key: PropertyKey, position: number, keys: Keys): string {
  if (typeof key === 'symbol') refuse(keys, `No string spells the symbol at position ${position}`);
  return String(key);
}

export function format(keys: Keys, separator: string, spell: Speller): string {
  if (!keys.length) refuse(keys, 'No string spells the root');
  const needsBrackets = (key: unknown): boolean => Number.isSafeInteger(key);
  const segmentOf = (key: PropertyKey, position: number): string => {
    const name = textOf(key, position, keys);
    if (needsBrackets(key)) return `[${name}]`;
    // Unbracketed, an empty key would vanish in front of a bracket.
    const text = key === '' && needsBrackets(keys[position + 1]) ? '[""]' : spell(name);
    return position ? separator + text : text;
  };
  return keys.map(segmentOf).join('');
}

/**
 * Turns an array of keys into a path string, and escapes the keys that need it.
 *
 * @throws `PathError` if the array is empty or contains a symbol, since no string can name those.
 * @example
 * ```ts
 * formatPath(['hosts', 'example.org', 'ports', 0]); // => 'hosts.example\\.org.ports[0]'
 * ```
 */
export function formatPath(path: AnyPath): string {
  return format(parse(path, DOTTED), '.', spellDotted);
}
