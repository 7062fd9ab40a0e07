import { putOwn } from '../data/properties.js';
import { failureAt } from '../errors/failure.js';
import { isIndex } from '../path/integer.js';
import { MAX_ARRAY_GAP } from '../path/limits.js';
import type { Route } from '../path/path.js';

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

const VALUE_AND_KEYS = 'is given both a value and keys below it';
const VALUE_AND_APPEND = 'is given both a value and []';

export function addToDraft(root: Draft, route: Route, value: unknown, appends: boolean): void {
  const { keys } = route;
  let draft = root;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth] as PropertyKey;
    if (key === '__proto__') {
      throw failureAt('unsafe', route, depth, "cannot take the key '__proto__'");
    }
    if (typeof key === 'number') draft.asksForArray = true;
    const name = typeof key === 'number' ? String(key) : key;
    const { children } = draft;
    const child = children.get(name);
    const isNew = child === undefined && !children.has(name);

    if (depth === keys.length - 1 && !appends) {
      if (child instanceof Draft) {
        const problem = child.children.size ? VALUE_AND_KEYS : VALUE_AND_APPEND;
        throw failureAt('conflict', route, depth + 1, problem);
      }
      if (child instanceof Repeated) child.values.push(value);
      else children.set(name, isNew ? value : new Repeated([child, value]));
    } else if (child instanceof Draft) {
      draft = child;
    } else if (isNew) {
      draft = new Draft(route, depth + 1);
      children.set(name, draft);
    } else {
      const problem = depth < keys.length - 1 ? VALUE_AND_KEYS : VALUE_AND_APPEND;
      throw failureAt('conflict', route, depth + 1, problem);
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
      throw failureAt('conflict', node.route, node.depth, 'is given both [] and named keys');
    }
    const object: Record<PropertyKey, unknown> = {};
    for (const [name, child] of node.children) putOwn(object, name, finish(child));
    return object;
  };

  const finishArray = (draft: Draft, length: number): unknown[] => {
    gaps += length - draft.children.size;
    if (gaps > MAX_ARRAY_GAP) {
      throw failureAt(
        'index',
        draft.route,
        draft.depth,
        `brings the gaps in arrays to over ${MAX_ARRAY_GAP}`,
      );
    }
    const array = new Array<unknown>(length);
    for (const [name, child] of draft.children) putOwn(array, Number(name), finish(child));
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
