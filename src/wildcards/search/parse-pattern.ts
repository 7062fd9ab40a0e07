import type { AnyPath, Keys } from '../../core/path/path.js';
import type { Grammar } from '../../core/syntax/grammar.js';
import { createRouter, type Router } from '../../core/syntax/path-cache.js';

export const ANY_KEY: unique symbol = /* @__PURE__ */ Symbol('*');
export const ANY_DEPTH: unique symbol = /* @__PURE__ */ Symbol('**');

export function wildcardFor(key: PropertyKey): symbol | undefined {
  return (
    key === '*' ? ANY_KEY
    : key === '**' ? ANY_DEPTH
    : undefined
  );
}

export function isWildcard(segment: PropertyKey | undefined): boolean {
  return segment === ANY_KEY || segment === ANY_DEPTH;
}

const routers = /* @__PURE__ */ new WeakMap<Grammar, Router>();

function routerFor(grammar: Grammar): Router {
  let router = routers.get(grammar);
  if (!router) {
    router = createRouter({ ...grammar, scan: (text) => grammar.scan(text, wildcardFor) });
    routers.set(grammar, router);
  }
  return router;
}

/** The keys of a pattern, with a symbol for each `*` or `**` that is not quoted or escaped. */
export function parsePattern(pattern: AnyPath, grammar: Grammar): Keys {
  const { keys } = routerFor(grammar)(pattern);
  const segments = typeof pattern === 'string' ? keys : keys.map((key) => wildcardFor(key) ?? key);
  if (!segments.includes(ANY_DEPTH)) return segments;
  return segments.filter(
    (key, position) => key !== ANY_DEPTH || segments[position - 1] !== ANY_DEPTH,
  );
}
