import { isObject, type Container } from '../core/data/container.js';
import { putOwn } from '../core/data/properties.js';
import { makeSparse, NEAR_INDICES } from '../core/data/sparse.js';
import { failureAt } from '../core/errors/failure.js';
import { isForbiddenKey } from '../core/path/forbidden-key.js';
import { toInteger } from '../core/path/integer.js';
import type { AnyPath, Route } from '../core/path/path.js';
import { limitLongKeys } from './long-keys.js';

/**
 * The result of `unflatten` while it is built, in place. A container is an array for as long as its
 * indices arrive in order. Otherwise it is an object, whose kind `resolveArrays` decides once all keys are
 * there, so that their order cannot matter.
 */
export interface Draft {
  /** Holds the root at index 0, so that it can be replaced like any other container. */
  readonly holder: Container;
  /** The objects that were asked to be arrays, with a path that asked. */
  readonly undecided: Map<object, AnyPath>;
  /** The values of `key[]`. */
  readonly appended: Map<object, unknown[]>;
  /** The objects that are values, and are never entered. `true` for the list of a repeated key. */
  readonly values: Map<unknown, boolean>;
  readonly admit: (key: string, path: AnyPath) => void;
}

export function createDraft(): Draft {
  return {
    holder: {},
    undecided: new Map(),
    appended: new Map(),
    values: new Map(),
    admit: limitLongKeys(),
  };
}

const VALUE_AND_KEYS = 'is given both a value and keys below it';
const VALUE_AND_APPEND = 'is given both a value and []';

export interface FlatRoute extends Route {
  /** Whether the path ends in `[]`, which is not among its keys. */
  readonly appends: boolean;
}

export function addPair(draft: Draft, route: FlatRoute, value: unknown): void {
  const { keys, appends } = route;
  const unsafeAt = keys.findIndex(isForbiddenKey);
  if (unsafeAt >= 0) throw failureAt('unsafe', route, unsafeAt, "cannot take the key '__proto__'");
  if (!appends && isObject(value)) draft.values.set(value, false);

  let parent = draft.holder;
  let slot: PropertyKey = 0;
  let depth = 0;
  for (; Object.hasOwn(parent, slot); depth++) {
    if (depth === keys.length && !appends) {
      repeat(draft, parent, slot, route, value);
      return;
    }
    const key = keys[depth];
    const node = enterDraft(draft, parent, slot, route, depth);
    if (key === undefined) {
      append(draft, node, route, value);
      return;
    }
    parent = node;
    slot = key;
  }
  putInDraft(draft, parent, slot, buildBranch(draft, route, depth, value), route);
}

export function isMadeHere(draft: Draft, node: unknown): node is Container {
  return isObject(node) && !draft.values.has(node);
}

/** The container in a slot, made ready for the key at `depth`, or past the last key for `[]`. */
function enterDraft(
  draft: Draft,
  parent: Container,
  slot: PropertyKey,
  route: Route,
  depth: number,
): Container {
  const node = parent[slot];
  const key = route.keys[depth];
  if (!isMadeHere(draft, node)) {
    throw failureAt(
      'conflict',
      route,
      depth,
      key === undefined ? VALUE_AND_APPEND : VALUE_AND_KEYS,
    );
  }
  if (!Array.isArray(node)) {
    if (typeof key === 'number') askForArray(draft, node, route);
    return node;
  }
  const index = key === undefined ? undefined : toInteger(key);
  if (index !== undefined && index >= 0 && index <= node.length) return node;
  const object = { ...(node as Container) };
  askForArray(draft, object, route);
  return (parent[slot] = object);
}

function askForArray({ undecided }: Draft, node: object, { path }: Route): void {
  if (!undecided.has(node)) undecided.set(node, path);
}

function append(draft: Draft, node: object, route: Route, value: unknown): void {
  askForArray(draft, node, route);
  const list = draft.appended.get(node);
  if (list) list.push(value);
  else draft.appended.set(node, [value]);
}

function repeat(
  draft: Draft,
  parent: Container,
  slot: PropertyKey,
  route: Route,
  value: unknown,
): void {
  const earlier = parent[slot];
  if (isMadeHere(draft, earlier)) {
    const problem = Reflect.ownKeys(earlier).length ? VALUE_AND_KEYS : VALUE_AND_APPEND;
    throw failureAt('conflict', route, route.keys.length, problem);
  }
  if (draft.values.get(earlier)) (earlier as unknown[]).push(value);
  else draft.values.set((parent[slot] = [earlier, value]), true);
}

/** The containers for the keys from `start` on. Built from the inside, each is no larger than it needs. */
function buildBranch(draft: Draft, route: FlatRoute, start: number, value: unknown): unknown {
  let child = value;
  if (route.appends) append(draft, (child = {}), route, value);
  for (let depth = route.keys.length - 1; depth >= start; depth--) {
    const key = route.keys[depth] as PropertyKey;
    if (key === 0) child = [child];
    else {
      const node = {};
      if (typeof key === 'number') askForArray(draft, node, route);
      putInDraft(draft, node, key, child, route);
      child = node;
    }
  }
  return child;
}

function putInDraft(
  draft: Draft,
  node: Container,
  key: PropertyKey,
  child: unknown,
  route: Route,
): void {
  if (typeof key === 'string') draft.admit(key, route.path);
  const index = Array.isArray(node) ? 0 : (toInteger(key) ?? 0);
  if (index > NEAR_INDICES && !Object.hasOwn(node, index - 1)) makeSparse(node);
  putOwn(node, key, child);
}
