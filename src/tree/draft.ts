import { PathError } from '../errors/path-error.js';
import { nameLevel } from '../errors/describe.js';
import { isIndex } from '../syntax/integer.js';
import { MAX_ARRAY_GAP } from '../syntax/limits.js';
import type { Route } from '../syntax/path.js';

/** A container whose kind is open until every key has been seen, so that order cannot matter. */
export class Draft {
  readonly children = new Map<string | symbol, unknown>();
  /** The values of `key[]`. */
  appended: unknown[] | undefined;
  asksForArray = false;

  /** `route` is the first one that led here, in `depth` keys. Errors name it. */
  constructor(
    readonly route: Route,
    readonly depth: number,
  ) {}
}

/** The values of a key that came more than once. */
class Repeated {
  constructor(readonly values: unknown[]) {}
}

function refusal(
  reason: PathError['reason'],
  { path, keys, separator }: Route,
  depth: number,
  problem: string,
): PathError {
  const reached = keys.slice(0, depth);
  const message = `Path ${nameLevel(keys, separator)} failed: ${nameLevel(reached, separator)} ${problem}`;
  return new PathError(message, { reason, path, reached, key: keys[depth] });
}

const BOTH = 'is given both a value and keys below it';

export function addToDraft(root: Draft, route: Route, value: unknown, appends: boolean): void {
  const { keys } = route;
  let draft = root;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth] as PropertyKey;
    if (key === '__proto__') {
      throw refusal('unsafe', route, depth, "cannot take the key '__proto__'");
    }
    if (typeof key === 'number') draft.asksForArray = true;
    const name = typeof key === 'number' ? String(key) : key;
    const { children } = draft;
    const child = children.get(name);
    const isNew = child === undefined && !children.has(name);

    if (depth === keys.length - 1 && !appends) {
      if (child instanceof Draft) throw refusal('conflict', route, depth + 1, BOTH);
      if (child instanceof Repeated) child.values.push(value);
      else children.set(name, isNew ? value : new Repeated([child, value]));
    } else if (child instanceof Draft) {
      draft = child;
    } else if (isNew) {
      draft = new Draft(route, depth + 1);
      children.set(name, draft);
    } else {
      throw refusal('conflict', route, depth + 1, BOTH);
    }
  }
  if (appends) (draft.appended ??= []).push(value);
}

export function finishDraft(root: Draft): unknown {
  let gaps = 0;

  const finish = (node: unknown): unknown => {
    if (node instanceof Repeated) return node.values;
    if (!(node instanceof Draft)) return node;
    const length = node.asksForArray || node.appended ? lengthAsArray(node) : NaN;
    if (!isNaN(length)) return finishArray(node, length);
    if (node.appended) {
      throw refusal('conflict', node.route, node.depth, 'is given both [] and named keys');
    }
    const object: Record<PropertyKey, unknown> = {};
    for (const [name, child] of node.children) object[name] = finish(child);
    return object;
  };

  const finishArray = (draft: Draft, length: number): unknown[] => {
    gaps += length - draft.children.size;
    if (gaps > MAX_ARRAY_GAP) {
      throw refusal(
        'index',
        draft.route,
        draft.depth,
        `brings the gaps in arrays to over ${MAX_ARRAY_GAP}`,
      );
    }
    const array = new Array<unknown>(length);
    for (const [name, child] of draft.children) array[Number(name)] = finish(child);
    return draft.appended ? array.concat(draft.appended) : array;
  };

  return finish(root);
}

/** NaN if a key is not an index. */
function lengthAsArray({ children }: Draft): number {
  let length = 0;
  for (const name of children.keys()) {
    if (!isIndex(name)) return NaN;
    length = Math.max(length, Number(name) + 1);
  }
  return length;
}
