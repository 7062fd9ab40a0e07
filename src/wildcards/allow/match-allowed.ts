import { misuse } from '../../core/errors/failure.js';
import { kindOf } from '../../core/errors/wording.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import { isIndex } from '../../core/path/integer.js';
import type { Keys } from '../../core/path/path.js';
import { DOTTED } from '../../core/syntax/grammar.js';
import { parse } from '../../core/syntax/parse.js';
import { spellDotted } from '../../core/syntax/spell.js';
import { ANY_DEPTH, ANY_KEY } from '../../core/syntax/wildcards.js';
import { nearKeys } from '../../types/check/near-key.js';
import { parseForWrite } from '../search/parse-for-write.js';

const ANY_INDEX: unique symbol = /* @__PURE__ */ Symbol('[*]');

/** The keys of a pattern, with `ANY_INDEX` for `[*]` and `ANY_KEY` for `*`. */
export function parseAllowed(pattern: unknown): Keys {
  if (typeof pattern !== 'string') misuse(`Expected a pattern, got ${kindOf(pattern)}`);
  const { keys } = parseForWrite(pattern, DOTTED);
  if (keys.includes(ANY_DEPTH)) misuse('An allow-list takes no **; name the levels');
  // The parser reads both wildcards alike, so it is asked again with an index in the brackets.
  const indexed = parse(pattern.replaceAll('[*]', '[0]'), DOTTED);
  return keys.map((key, position) =>
    key === ANY_KEY && indexed[position] === 0 ? ANY_INDEX : key,
  );
}

function fits(wanted: PropertyKey, key: PropertyKey): boolean {
  if (wanted === ANY_INDEX) return isIndex(key);
  return wanted === ANY_KEY ? key !== '' && !isForbiddenKey(key) : String(wanted) === String(key);
}

/** Whether some keys, of which there are enough, start with a pattern. */
export function fitsStart(pattern: Keys, keys: Keys): boolean {
  return pattern.every((wanted, position) => fits(wanted, keys[position] as PropertyKey));
}

/** The one spelling of `keys` under a pattern that they fit. Elsewhere, it has the pattern's own keys. */
export function spellUnder(pattern: Keys, keys: Keys): string {
  const keyAt = (wanted: PropertyKey, position: number): string | number =>
    wanted === ANY_INDEX ? Number(keys[position])
    : wanted === ANY_KEY ? String(keys[position])
    : (wanted as string | number);
  return pattern.map((wanted, position) => spellDotted(keyAt(wanted, position))).join('.');
}

/** The patterns that some keys fit. With `mends`, a near key stands in for one that fits none. */
export function patternsFor(patterns: readonly Keys[], keys: Keys, mends = false): Keys[] {
  let left = patterns.filter(({ length }) => length === keys.length);
  for (const [position, key] of keys.entries()) {
    const wantedIn = (pattern: Keys): PropertyKey => pattern[position] as PropertyKey;
    const fitting = left.filter((pattern) => fits(wantedIn(pattern), key));
    if (fitting.length || !mends) left = fitting;
    else {
      const names = left.map(wantedIn).filter((wanted) => typeof wanted === 'string');
      const [near] = nearKeys(String(key), names);
      left = left.filter((pattern) => wantedIn(pattern) === near);
    }
  }
  return left;
}
