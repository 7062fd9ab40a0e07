import { escapeDotted } from '../../core/syntax/escape.js';
import { wildcardFor } from './parse-pattern.js';

/** A key as `Paths` spells it. A star is escaped, so that it is no wildcard to `pick` or `omit`. */
export function spellKey(key: PropertyKey): string {
  if (typeof key !== 'string') return String(key);
  return wildcardFor(key) ? `\\${key}` : escapeDotted(key);
}
