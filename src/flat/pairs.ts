import { isContainer } from '../core/data/container.js';
import { refuse } from '../core/errors/failure.js';
import { assertShort } from '../core/errors/limit-checks.js';
import { kindOf } from '../core/errors/wording.js';
import { isIndex } from '../core/path/integer.js';
import { Limit } from '../core/path/limits.js';
import type { AnyPath } from '../core/path/path.js';
import type { Grammar } from '../core/syntax/grammar.js';
import { isKey, parse } from '../core/syntax/parse.js';
import type { FlatRoute } from './draft.js';

/** Once row 0 has been deleted, `rows.1` must ask for the array that `rows.0` would have. */
export function withEveryIndex(grammar: Grammar): Grammar {
  const asIndex = (text: string): number | undefined => (isIndex(text) ? Number(text) : undefined);
  return { ...grammar, scan: (path) => grammar.scan(path, asIndex) };
}

export function routeOf(path: AnyPath, grammar: Grammar): FlatRoute {
  const appends = endsInAppend(path);
  const keys = appends ? parseAppending(path as string, grammar) : parse(path, grammar);
  if (!keys.length) refuse(path, 'The root itself takes no value');
  if (appends) assertShort(path, keys.length + 1);
  return { path, keys, separator: grammar.separator, appends };
}

/** `routeOf`, but `undefined` for a malformed path, whose error would cost many times as much. */
export function routeIfWellFormed(path: AnyPath, grammar: Grammar): FlatRoute | undefined {
  if (typeof path !== 'string') {
    const isKeyList = Array.isArray(path) && path.length > 0 && Array.from(path).every(isKey);
    return isKeyList ? routeOf(path, grammar) : undefined;
  }
  const appends = endsInAppend(path);
  const text = appends ? path.slice(0, -'[]'.length) : path;
  assertShort(path, text.length, Limit.PathLength);
  const keys = grammar.scan(text);
  if (typeof keys === 'number') return undefined;
  assertShort(path, keys.length + Number(appends));
  return { path, keys, separator: grammar.separator, appends };
}

/** With `visitText`, a string may stand for a pair. */
export function forEachPair(
  flat: unknown,
  visit: (path: AnyPath, value: unknown) => void,
  visitText?: (text: string) => void,
): void {
  if (typeof flat === 'object' && flat !== null && Symbol.iterator in flat) {
    for (const pair of flat as Iterable<unknown>) {
      if (Array.isArray(pair) && pair.length === 2) visit(pair[0] as AnyPath, pair[1]);
      else if (visitText && typeof pair === 'string') visitText(pair);
      else refuse([], `Expected a [path, value] pair, got ${kindOf(pair)}`);
    }
  } else if (isContainer(flat)) {
    for (const path of Object.keys(flat)) visit(path, flat[path]);
  } else {
    refuse([], `Expected a record or pairs, got ${kindOf(flat)}`);
  }
}

function parseAppending(path: string, grammar: Grammar): PropertyKey[] {
  try {
    return parse(path.slice(0, -'[]'.length), grammar);
  } catch (error) {
    throw Object.assign(error as Error, { path });
  }
}

function endsInAppend(path: AnyPath): boolean {
  if (typeof path !== 'string' || path === '[]' || !path.endsWith('[]')) return false;
  let backslashes = 0;
  while (path[path.length - 3 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 0;
}
