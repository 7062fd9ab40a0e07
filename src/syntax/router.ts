import type { AnyPath, Route } from '../path/path.js';
import { DOTTED, type Grammar } from './grammar.js';
import { parse } from './parse.js';

export type Router = (path: AnyPath) => Route;

const MAX_CACHED_PATHS = 10_000;
const MAX_CACHED_LENGTH = 200;

/** One in so many misses with a number is let in. A prime, so that a loop seldom keeps step with it. */
const NUMBERED_INTERVAL = 61;

/** An index or an id: a digit that is not part of a name such as `line1`. */
const NUMBERED = /\b\d/;

/** Parses through a bounded cache. Routes are shared, so their keys must never be handed out. */
export function createRouter(grammar: Grammar): Router {
  const cache = new Map<AnyPath, Route>();
  let numberedMisses = 0;

  return (path) => {
    const cached = cache.get(path);
    if (cached) return cached;

    // Most paths with a number never come again, and one in steady use is soon let in.
    const isAdmitted =
      typeof path === 'string' &&
      path.length < MAX_CACHED_LENGTH &&
      (!NUMBERED.test(path) || ++numberedMisses % NUMBERED_INTERVAL === 0);
    const kept = isAdmitted ? detach(path) : path;
    const route = { path: kept, keys: parse(kept, grammar), separator: grammar.separator };
    if (isAdmitted) {
      if (cache.size >= MAX_CACHED_PATHS) cache.clear();
      cache.set(kept, route);
    }
    return route;
  };
}

/** A string that was cut from a larger one keeps all of that alive. A property's name does not. */
function detach(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

export const toRoute: Router = /* @__PURE__ */ createRouter(DOTTED);
