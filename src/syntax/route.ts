import { DOTTED, type Grammar } from './grammar.js';
import { CACHE_ADMISSION_RATE, MAX_CACHED_LENGTH, MAX_CACHED_PATHS } from './limits.js';
import { parse } from './parse.js';
import type { AnyPath, Route } from './path.js';

export type Router = (path: AnyPath) => Route;

/** Parses through a bounded cache. Routes are shared, so their keys must never be handed out. */
export function createRouter(grammar: Grammar): Router {
  const cache = new Map<AnyPath, Route>();

  return (path) => {
    let route = cache.get(path);
    if (!route) {
      route = { path, keys: parse(path, grammar), separator: grammar.separator };
      // By lot: a path in steady use is soon let in, and paths that never repeat seldom pay for it.
      if (
        Math.random() < CACHE_ADMISSION_RATE &&
        typeof path === 'string' &&
        path.length < MAX_CACHED_LENGTH
      ) {
        if (cache.size > MAX_CACHED_PATHS) cache.clear();
        cache.set(path, route);
        route.ordinary = route.keys.every((key) => !(key in Object.prototype));
      }
    }
    return route;
  };
}

export const toRoute: Router = /* @__PURE__ */ createRouter(DOTTED);
