import type { AnyPath, Keys } from '../../core/path/path.js';
import type { Grammar } from '../../core/syntax/grammar.js';
import { createCachingParser, type PathParser } from '../../core/syntax/path-cache.js';
import { ANY_DEPTH, wildcardFor } from '../../core/syntax/wildcards.js';

const parsers = /* @__PURE__ */ new WeakMap<Grammar, PathParser>();

function parserFor(grammar: Grammar): PathParser {
  let parser = parsers.get(grammar);
  if (!parser) {
    parser = createCachingParser({ ...grammar, scan: (text) => grammar.scan(text, wildcardFor) });
    parsers.set(grammar, parser);
  }
  return parser;
}

/** The keys of a pattern, with a symbol for each `*` or `**` that is not quoted or escaped. */
export function parsePattern(pattern: AnyPath, grammar: Grammar): Keys {
  const { keys } = parserFor(grammar)(pattern);
  const segments = typeof pattern === 'string' ? keys : keys.map((key) => wildcardFor(key) ?? key);
  if (!segments.includes(ANY_DEPTH)) return segments;
  return segments.filter(
    (key, position) => key !== ANY_DEPTH || segments[position - 1] !== ANY_DEPTH,
  );
}
