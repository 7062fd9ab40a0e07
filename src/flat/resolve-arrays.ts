import type { Container } from '../core/data/container.js';
import { putOwn } from '../core/data/properties.js';
import { failureAt } from '../core/errors/failure.js';
import { isIndex } from '../core/path/integer.js';
import { Limit } from '../core/path/limits.js';
import type { AnyPath, Route } from '../core/path/path.js';
import { isMadeHere, type Draft } from './draft.js';

/** What becomes of indices that do not run 0, 1, 2, …. Without a choice they leave holes. */
export type Gaps = 'keys' | 'close' | undefined;

/** Turns those of a draft's undecided objects that are lists into arrays, and gives the root. */
export function resolveArrays(
  draft: Draft,
  gaps: Gaps,
  routeOf: (path: AnyPath) => Route,
): unknown {
  let holes = 0;

  const decide = (node: Container, path: AnyPath, depth: number): unknown => {
    const keys = Reflect.ownKeys(node);
    const indices =
      keys.every(isIndex) ? keys.map(Number).sort((left, right) => left - right) : undefined;
    const missing = indices ? (indices.at(-1) ?? -1) + 1 - indices.length : 0;
    const appended = draft.appended.get(node);
    if (!indices || (missing && gaps === 'keys')) {
      if (appended) {
        throw failureAt('conflict', routeOf(path), depth, 'is given both [] and named keys');
      }
      return node;
    }
    if (missing && !gaps && (holes += missing) > Limit.ArrayHoles) {
      const problem = `brings the gaps in arrays to over ${Limit.ArrayHoles}; the option gaps keeps them as keys or closes them`;
      throw failureAt('index', routeOf(path), depth, problem);
    }
    const array = missing && !gaps ? withHoles(node, indices) : indices.map((index) => node[index]);
    return appended ? array.concat(appended) : array;
  };

  const visit = (parent: Container, slot: PropertyKey, depth: number): void => {
    const node = parent[slot];
    if (!isMadeHere(draft, node)) return;
    for (const key of Array.isArray(node) ? node.keys() : Reflect.ownKeys(node)) {
      visit(node, key, depth + 1);
    }
    const path = draft.undecided.get(node);
    if (path === undefined) return;
    // Let go at once, so that the object and its array are not all alive together.
    draft.undecided.delete(node);
    parent[slot] = decide(node, path, depth);
  };

  if (!Object.hasOwn(draft.holder, 0)) return {};
  if (draft.undecided.size) visit(draft.holder, 0, 0);
  return draft.holder[0];
}

function withHoles(node: Container, indices: number[]): unknown[] {
  const array = new Array<unknown>((indices.at(-1) as number) + 1);
  for (const index of indices) putOwn(array, index, node[index]);
  return array;
}
