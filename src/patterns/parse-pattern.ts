import type { AnyPath } from '../path/path.js';
import type { Grammar } from '../syntax/grammar.js';
import { parse } from '../syntax/parse.js';

export const ANY_KEY: unique symbol = /* @__PURE__ */ Symbol('*');
export const ANY_DEPTH: unique symbol = /* @__PURE__ */ Symbol('**');

function wildcardFor(key: PropertyKey): symbol | undefined {
  return (
    key === '*' ? ANY_KEY
    : key === '**' ? ANY_DEPTH
    : undefined
  );
}

/** The keys of a pattern, with a symbol for each `*` or `**` that is not quoted or escaped. */
export function parsePattern(pattern: AnyPath, grammar: Grammar): PropertyKey[] {
  const keys = parse(pattern, { ...grammar, scan: (text) => grammar.scan(text, wildcardFor) });
  const segments = typeof pattern === 'string' ? keys : keys.map((key) => wildcardFor(key) ?? key);
  return segments.filter(
    (key, position) => key !== ANY_DEPTH || segments[position - 1] !== ANY_DEPTH,
  );
}
