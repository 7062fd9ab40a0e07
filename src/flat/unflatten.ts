import { isContainer } from '../data/container.js';
import { refuse } from '../errors/failure.js';
import { assertShort } from '../errors/limit-checks.js';
import { kindOf } from '../errors/wording.js';
import type { AnyPath } from '../path/path.js';
import { DOTTED, type Grammar } from '../syntax/grammar.js';
import { parse } from '../syntax/parse.js';
import { addToDraft, Draft, finishDraft } from './unflatten-draft.js';

export function unflattenWith(flat: object, grammar: Grammar): Record<string, unknown> {
  const { separator } = grammar;
  const root = new Draft({ path: [], keys: [], separator }, 0);
  forEachPair(flat, (path, value) => {
    const appends = endsInAppend(path);
    const keys = appends ? parseAppending(path, grammar) : parse(path, grammar);
    if (!keys.length) refuse(path, 'The root itself takes no value');
    if (appends) assertShort(path, keys.length + 1);
    addToDraft(root, { path, keys, separator }, value, appends);
  });
  return finishDraft(root) as Record<string, unknown>;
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
 * @example
 * ```ts
 * unflatten({ 'db.port': 5432, 'db.hosts.0': 'a' }); // => { db: { port: 5432, hosts: ['a'] } }
 * unflatten(new URLSearchParams('user[name]=Ada&tags[]=x')); // => { user: { name: 'Ada' }, tags: ['x'] }
 * ```
 */
export function unflatten(flat: object): Record<string, unknown> {
  return unflattenWith(flat, DOTTED);
}
