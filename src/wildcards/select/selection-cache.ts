import type { AnyPath, Route } from '../../core/path/path.js';
import { startOf, type Cursor } from '../search/cursor.js';
import { parseForWrite } from '../search/parse-for-write.js';
import { CacheLimit } from '../../core/syntax/cache-limits.js';
import type { Grammar } from '../../core/syntax/grammar.js';
import { detach } from '../../core/syntax/path-cache.js';
import { ANY_DEPTH, isWildcard } from '../../core/syntax/wildcards.js';
import { pathList } from './selectors.js';

/** A parsed list of paths. It holds nothing about the data. */
interface Selection {
  readonly patterns: readonly Route[];
  /** Walked only without `**`, so what it keeps is never more than the patterns' keys. */
  readonly start: Cursor;
  readonly hasWildcard: boolean;
  readonly withAnyDepth: Route | undefined;
}

/** Lists are found one path at a time, so that a lookup builds no string. */
interface CacheEntry {
  readonly longer: Map<unknown, CacheEntry>;
  selection: Selection | undefined;
}

const caches = /* @__PURE__ */ new WeakMap<Grammar, { readonly root: CacheEntry; keys: number }>();

/** Parses through a bounded cache, since one list usually serves many rows. */
export function toSelection(selectors: readonly unknown[], grammar: Grammar): Selection {
  const root = caches.get(grammar)?.root;
  // Paths that are given one by one are their own list.
  return lookUp(root, selectors) ?? selectionOf(pathList(selectors), root, grammar);
}

function lookUp(root: CacheEntry | undefined, paths: readonly unknown[]): Selection | undefined {
  let entry = root;
  for (const path of paths) entry = entry?.longer.get(path);
  return entry === root ? undefined : entry?.selection;
}

function selectionOf(
  paths: readonly AnyPath[],
  root: CacheEntry | undefined,
  grammar: Grammar,
): Selection {
  const cached = lookUp(root, paths);
  if (cached) return cached;
  const texts = [...paths];
  if (!texts.every(isShortText)) return parseSelection(texts, grammar);
  const selection = parseSelection(texts.map(detach), grammar);
  keep(selection, grammar);
  return selection;
}

function isShortText(path: AnyPath): path is string {
  return typeof path === 'string' && path.length < CacheLimit.PathLength;
}

function parseSelection(paths: readonly AnyPath[], grammar: Grammar): Selection {
  const patterns = paths.map((path) => parseForWrite(path, grammar));
  return {
    patterns,
    start: startOf(patterns.map(({ keys }) => keys)),
    hasWildcard: patterns.some(({ keys }) => keys.some(isWildcard)),
    withAnyDepth: patterns.find(({ keys }) => keys.includes(ANY_DEPTH)),
  };
}

function keep(selection: Selection, grammar: Grammar): void {
  const size = selection.patterns.reduce((sum, { keys }) => sum + keys.length, 0);
  if (!size || size > CacheLimit.SelectionKeys) return;
  let cache = caches.get(grammar);
  if (!cache || cache.keys + size > CacheLimit.SelectionKeys) {
    caches.set(grammar, (cache = { root: createEntry(), keys: 0 }));
  }
  cache.keys += size;

  let entry = cache.root;
  for (const { path } of selection.patterns) {
    const next = entry.longer.get(path) ?? createEntry();
    entry.longer.set(path, next);
    entry = next;
  }
  entry.selection = selection;
}

function createEntry(): CacheEntry {
  return { longer: new Map(), selection: undefined };
}
