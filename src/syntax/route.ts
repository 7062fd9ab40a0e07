import { DOTTED, type Grammar } from './grammar.js';
import { parse } from './parse.js';
import type { AnyPath, Route } from './path.js';

const MAX_CACHED_PATHS = 4096;
const MAX_CACHED_LENGTH = 256;
const MISSES_BEFORE_RESET = 65_536;

export type Router = (path: AnyPath) => Route;

/** Parses through a bounded cache. Routes are shared, so their keys must never be handed out. */
export function createRouter(grammar: Grammar): Router {
  const cache = new Map<AnyPath, Route>();
  let misses = 0;

  return (path) => {
    let route = cache.get(path);
    if (!route) {
      route = { path, keys: parse(path, grammar), separator: grammar.separator };
      if (typeof path === 'string' && path.length <= MAX_CACHED_LENGTH) {
        // A full cache stays as it is for a while: paths that never repeat would only churn it.
        if (++misses <= MAX_CACHED_PATHS) cache.set(path, route);
        else if (misses > MISSES_BEFORE_RESET) {
          cache.clear();
          misses = 0;
        }
      }
    }
    return route;
  };
}

export const toRoute: Router = /* @__PURE__ */ createRouter(DOTTED);
