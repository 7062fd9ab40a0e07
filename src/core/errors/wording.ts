import { isContainer } from '../data/container.js';
import { tagOf } from '../data/leaves.js';
import { Limit } from '../path/limits.js';
import type { Keys } from '../path/path.js';

/** Names the kind of a value and nothing of its content, which may be a secret. */
export function kindOf(value: unknown): string {
  if (value == null) return String(value);
  const kind = typeof value === 'object' ? kindOfObject(value) : typeof value;
  return (/^[aeio]/i.test(kind) ? 'an ' : 'a ') + kind;
}

function kindOfObject(value: object): string {
  if (Array.isArray(value)) return 'array';
  // Asking for a tag that is not there could trip a proxy.
  const isTagged = Symbol.toStringTag in value || value instanceof Error || !isContainer(value);
  return isTagged ? excerpt(tagOf(value)) : 'object';
}

/** Text from outside, made fit for a log: short, on one line, and cut where JSON's values begin. */
export function excerpt(text: string): string {
  const shown = text.slice(0, Limit.ShownLength).replace(/"\s*:.*/s, '"');
  return shown.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, encodeURI) + (shown === text ? '' : '…');
}

/**
 * Spells keys for a message, so that one key `a.b` does not look like two. It is not read back, and
 * the full speller would add to the bundle of everyone who imports `set` or `getOrThrow`.
 */
export function nameLevel(keys: Keys, separator: string): string {
  const spell = (key: PropertyKey): string =>
    String(key).replaceAll('\\', '\\\\').replaceAll(separator, '\\$&');
  return keys.length ? quote(keys.map(spell).join(separator)) : 'the root';
}

export function quote(key: PropertyKey | undefined): string {
  return `'${excerpt(String(key))}'`;
}
