import { keyword, listAt } from './keywords.js';

/** The keywords by which a schema of strings refuses some. */
export const STRING_RULES = ['minLength', 'pattern', 'format', 'allOf'];

// Other formats, such as `uri-reference` or `password`, allow an empty string.
const NEVER_EMPTY =
  /^(binary|date|date-time|time|duration|(idn-)?(email|hostname)|ipv[46]|uri|url|iri|uuid)$/;

/** Whether a schema of strings may allow a text. Of a format, only whether it can be empty is known. */
export function allowsText(node: unknown, text: string): boolean {
  return [node, ...listAt(node, 'allOf')].every((part) => {
    const [least, pattern, format] = STRING_RULES.map((name) => keyword(part, name));
    if (typeof least === 'number' && text.length < least) return false;
    if (!text && typeof format === 'string' && NEVER_EMPTY.test(format)) return false;
    return typeof pattern !== 'string' || matches(pattern, text);
  });
}

/** A pattern that this runtime cannot read refuses nothing. */
export function matches(pattern: string, text: string): boolean {
  try {
    // Libraries drop a pattern's flags. Only a property escape needs one, which forbids other escapes.
    return new RegExp(pattern, /\\p\{/i.test(pattern) ? 'u' : '').test(text);
  } catch {
    return true;
  }
}
