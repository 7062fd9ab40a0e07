import { isContainer } from '../core/data/container.js';
import { refuse } from '../core/errors/failure.js';
import { assertShort } from '../core/errors/limit-checks.js';
import { kindOf } from '../core/errors/wording.js';
import { isIndex } from '../core/path/integer.js';
import type { AnyPath } from '../core/path/path.js';
import type { Unnamed } from '../types/quirks/unnamed.js';
import { optionNamed, type MapIndex } from '../read/options.js';
import { DOTTED, type Grammar } from '../core/syntax/grammar.js';
import { parse } from '../core/syntax/parse.js';
import { addPair, createDraft, type FlatRoute } from './draft.js';
import { resolveArrays, type Gaps } from './resolve-arrays.js';

/** With the key that `rows.map(unflatten)` passes, which is ignored. */
export type UnflattenOptions<Position> = Unnamed<
  | {
      /** For indices that do not run 0, 1, 2, …: `'keys'` makes an object, and `'close'` an array without holes. */
      gaps?: 'keys' | 'close' | undefined;
    }
  | Exclude<MapIndex<Position>, Gaps>
>;

export function unflattenWith(
  flat: object,
  syntax: Grammar,
  options: unknown,
): Record<string, unknown> {
  const gaps = gapsIn(options);
  const grammar = gaps === 'close' ? withEveryIndex(syntax) : syntax;
  const draft = createDraft();
  forEachPair(flat, (path, value) => {
    addPair(draft, routeOf(path, grammar), value);
  });
  return resolveArrays(draft, gaps, (path) => routeOf(path, grammar)) as Record<string, unknown>;
}

function gapsIn(options: unknown): Gaps {
  const gaps = optionNamed(options, 'gaps');
  if (gaps === undefined || gaps === 'keys' || gaps === 'close') return gaps;
  return refuse([], "The option gaps is 'keys' or 'close'");
}

/** Once row 0 has been deleted, `rows.1` must ask for the array that `rows.0` would have. */
function withEveryIndex(grammar: Grammar): Grammar {
  const asIndex = (text: string): number | undefined => (isIndex(text) ? Number(text) : undefined);
  return { ...grammar, scan: (path) => grammar.scan(path, asIndex) };
}

function routeOf(path: AnyPath, grammar: Grammar): FlatRoute {
  const appends = endsInAppend(path);
  const keys = appends ? parseAppending(path, grammar) : parse(path, grammar);
  if (!keys.length) refuse(path, 'The root itself takes no value');
  if (appends) assertShort(path, keys.length + 1);
  return { path, keys, separator: grammar.separator, appends };
}

function forEachPair(flat: unknown, visit: (path: AnyPath, value: unknown) => void): void {
  if (typeof flat === 'object' && flat !== null && Symbol.iterator in flat) {
    for (const pair of flat as Iterable<unknown>) {
      if (!Array.isArray(pair) || pair.length !== 2) {
        refuse([], `Expected a [path, value] pair, got ${kindOf(pair)}`);
      }
      visit(pair[0] as AnyPath, pair[1]);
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

function endsInAppend(path: AnyPath): path is string {
  if (typeof path !== 'string' || path === '[]' || !path.endsWith('[]')) return false;
  let backslashes = 0;
  while (path[path.length - 3 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 0;
}

/**
 * Nests a record of paths, or `[path, value]` pairs such as `URLSearchParams`, `FormData` or a
 * `Map`. `tags[]` appends, and a repeated key collects into an array. Safe on untrusted input.
 *
 * @throws `PathError` for a malformed path, `__proto__`, a key with both a value and keys below it, or too many holes.
 * @example
 * ```ts
 * unflatten({ 'db.port': 5432, 'db.hosts.0': 'a' }); // => { db: { port: 5432, hosts: ['a'] } }
 * unflatten(new URLSearchParams('user[name]=Ada&tags[]=x')); // => { user: { name: 'Ada' }, tags: ['x'] }
 * unflatten({ 'qty[48213]': 2 }, { gaps: 'keys' }); // => { qty: { 48213: 2 } }
 * ```
 */
export function unflatten<Position extends PropertyKey = number>(
  flat: object,
  options?: UnflattenOptions<Position>,
): Record<string, unknown> {
  return unflattenWith(flat, DOTTED, options);
}
