import type { AnyPath, Route } from '../path/path.js';
import { CacheLimit } from './cache-limits.js';
import { DOTTED, type Grammar } from './grammar.js';
import { parse } from './parse.js';
import { createSeenTest } from './seen-paths.js';

export type PathParser = (path: AnyPath) => Route;

/** Parses through a bounded cache. Routes are shared, so their keys must never be handed out. */
export function createCachingParser(grammar: Grammar): PathParser {
  const { separator } = grammar;
  const cache = new Map<AnyPath, Route>();
  const wasSeen = createSeenTest();

  return (path) => {
    const cached = cache.get(path);
    if (cached) return cached;

    // Storing a path costs more than parsing it, which is a waste where paths never come again.
    const isAdmitted =
      typeof path === 'string' &&
      path.length < CacheLimit.PathLength &&
      (cache.size < CacheLimit.PathsAtFirstSight || wasSeen(path));
    if (!isAdmitted) return { path, keys: parse(path, grammar), separator };

    // V8 makes objects in its old heap if others from the same line have lived long. So a kept route
    // has its own literal and array, or each passing one would cost a full collection to be rid of.
    const kept = detach(path);
    const route = { path: kept, keys: [...parse(kept, grammar)], separator };
    if (cache.size >= CacheLimit.Paths) cache.clear();
    cache.set(kept, route);
    return route;
  };
}

/** A string that was cut from a larger one keeps all of that alive. A property's name does not. */
export function detach(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0] as string;
}

export const toRoute: PathParser = /* @__PURE__ */ createCachingParser(DOTTED);

export function toUncachedRoute(path: AnyPath): Route {
  return { path, keys: parse(path, DOTTED), separator: DOTTED.separator };
}
