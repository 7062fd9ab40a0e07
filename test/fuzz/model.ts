// What the manual says that each function gives, written without the library.
import { clone, fieldsOf, isGroup, isInstance, isNode, type Fields } from './values.js';

export type Key = string | number;

export const REFUSED = 'a PathError';

function indexIn(array: unknown[], key: Key): number | undefined {
  if (!/^(0|-?[1-9]\d*)$/.test(String(key))) return undefined;
  const index = Number(key) < 0 ? array.length + Number(key) : Number(key);
  return index < 0 ? undefined : index;
}

/** The name and value of the child that a key finds. */
function childOf(node: unknown, key: Key): [name: string, value: unknown] | undefined {
  if (!isNode(node)) return undefined;
  if (Array.isArray(node) && key === 'length') return [key, node.length];
  const wanted = String(Array.isArray(node) ? indexIn(node, key) : key);
  return fieldsOf(node).find(([name]) => name === wanted);
}

export function get(root: unknown, keys: Key[]): unknown {
  return keys.reduce((node, key) => childOf(node, key)?.[1], root);
}

export function has(root: unknown, keys: Key[]): boolean {
  return childOf(get(root, keys.slice(0, -1)), keys.at(-1) as Key) !== undefined;
}

/** Whether the keys count from the end of an array that is there, which only a read may do. */
function countsFromEnd(root: unknown, keys: Key[]): boolean {
  return keys.some(
    (key, depth) =>
      /^-[1-9]\d*$/.test(String(key)) && Array.isArray(get(root, keys.slice(0, depth))),
  );
}

/** Whether the write could be done. If not, `node` may be half changed. */
function put(node: unknown, keys: Key[], value: unknown, create?: boolean, isNew = false): boolean {
  const [key, ...rest] = keys as [Key, ...Key[]];
  if (!isNode(node) || countsFromEnd(node, [key])) return false;
  const isList = Array.isArray(node);
  const name = isList ? indexIn(node, key) : key;
  if (name === undefined || (isList && !create && Number(name) > node.length)) return false;
  if (!rest.length) return Reflect.set(node, name, value);
  const child = childOf(node, name)?.[1];
  if (child != null) return put(child, rest, value, create);
  if (!(create ?? (isNew || !isList))) return false;
  const created = typeof rest[0] === 'number' ? [] : {};
  return put(created, rest, value, create, true) && Reflect.set(node, name, created);
}

/** The root afterwards. */
export function set(root: unknown, keys: Key[], value: unknown, create?: boolean): unknown {
  const after = clone(root);
  return put(after, keys, value, create) ? after : REFUSED;
}

export function trySet(root: unknown, keys: Key[], value: unknown): unknown {
  const after = set(root, keys, value, false);
  return after === REFUSED ? root : after;
}

export function unset(root: unknown, keys: Key[]): unknown {
  if (countsFromEnd(root, keys)) return REFUSED;
  const after = clone(root);
  const parent = get(after, keys.slice(0, -1));
  const [name] = childOf(parent, keys.at(-1) as Key) ?? [];
  if (name === undefined) return after;
  if (!Array.isArray(parent)) Reflect.deleteProperty(parent as Fields, name);
  else if (name === 'length') return REFUSED;
  else parent.splice(Number(name), 1);
  return after;
}

function passesInstance(root: unknown, keys: Key[]): boolean {
  return keys
    .map((_, depth) => get(root, keys.slice(0, depth)))
    .some((node) => isNode(node) && isInstance(node));
}

export function setIn(root: unknown, keys: Key[], value: unknown, create?: boolean): unknown {
  if (countsFromEnd(root, keys)) return REFUSED;
  const isLength = keys.at(-1) === 'length' && Array.isArray(get(root, keys.slice(0, -1)));
  if (!isLength && has(root, keys) && Object.is(get(root, keys), value)) return root;
  return passesInstance(root, keys) ? REFUSED : set(root, keys, value, create);
}

export function unsetIn(root: unknown, keys: Key[]): unknown {
  if (countsFromEnd(root, keys)) return REFUSED;
  const parent = get(root, keys.slice(0, -1));
  const [name] = childOf(parent, keys.at(-1) as Key) ?? [];
  if (name === undefined || !Object.hasOwn(parent as Fields, name)) return root;
  return passesInstance(root, keys) ? REFUSED : unset(root, keys);
}

/** The keys of each match, in no order. */
export function matches(root: unknown, pattern: Key[], keepsUndefined = false): string[][] {
  const follow = (node: unknown, [head, ...rest]: Key[], keys: string[]): string[][] => {
    if (head === undefined) {
      return (node === undefined && !keepsUndefined) || !keys.length ? [] : [keys];
    }
    const listed = isNode(node) ? Object.entries(node) : [];
    const named = childOf(node, head);
    const children =
      head === '*' || head === '**' ? listed
      : named ? [named]
      : [];
    return [
      ...(head === '**' ? follow(node, rest, keys) : []),
      ...children.flatMap(([name, child]) =>
        follow(child, head === '**' ? [head, ...rest] : rest, [...keys, name]),
      ),
    ];
  };
  return [
    ...new Map(follow(root, pattern, []).map((keys) => [JSON.stringify(keys), keys])).values(),
  ];
}

/** An object's key, as `flatten` and `Paths` spell it. */
export function spellKey(key: string): string {
  return key.replace(/[\\[\].]|^(0|\*\*?)$/g, '\\$&');
}

export function flatten(
  node: unknown,
  isKept: (node: unknown, segments: number) => boolean,
  spelt: string[] = [],
  keys: string[] = [],
): { path: string; keys: string[]; value: unknown }[] {
  const children = isNode(node) && !isKept(node, keys.length) ? Object.entries(node) : [];
  if (!children.length) return keys.length ? [{ path: spelt.join('.'), keys, value: node }] : [];
  return children.flatMap(([key, child]) =>
    flatten(child, isKept, [...spelt, Array.isArray(node) ? key : spellKey(key)], [...keys, key]),
  );
}

/** The matches that a write lands on: the deepest first, and later elements before earlier ones. */
function places(
  root: unknown,
  patterns: Key[][],
  keepsUndefined = false,
): string[][] | typeof REFUSED {
  const isLength = (keys: string[]): boolean =>
    keys.at(-1) === 'length' && Array.isArray(get(root, keys.slice(0, -1)));
  const all = patterns
    .flatMap((pattern) => matches(root, pattern, keepsUndefined))
    .filter((keys) => !isLength(keys));
  // What `omit` removes whole, it does not look into.
  const isGone = (keys: string[]): boolean =>
    keepsUndefined && all.some((other) => other.every((key, depth) => key === keys[depth]));
  const namesLength = (pattern: Key[]): boolean =>
    !pattern.includes('**') &&
    matches(root, pattern).some((keys) => isLength(keys) && !isGone(keys));
  const namesNegative = (pattern: Key[]): boolean =>
    pattern.some((key, depth) => {
      const before = pattern.slice(0, depth);
      const fromRoot = before.every((step) => step === '**') ? [[]] : [];
      return [...fromRoot, ...matches(root, before)].some(
        (keys) => countsFromEnd(get(root, keys), [key]) && !isGone(keys),
      );
    });
  if (patterns.some(namesLength) || patterns.some(namesNegative)) return REFUSED;
  const index = (keys: string[]): number => Number(keys.at(-1)) || 0;
  return [...new Map(all.map((keys) => [JSON.stringify(keys), keys])).values()].sort(
    (left, right) => right.length - left.length || index(right) - index(left),
  );
}

export function writeAll(
  root: unknown,
  pattern: Key[],
  value: unknown,
  operation: 'updateAll' | 'updateAllIn' | 'unsetAll',
): unknown {
  const found = places(root, [pattern]);
  const write = { updateAll: set, updateAllIn: setIn, unsetAll: unset }[operation];
  return found === REFUSED ? found : (
      found.reduce((sum, keys) => (sum === REFUSED ? sum : write(sum, keys, clone(value))), root)
    );
}

export function omit(root: unknown, patterns: Key[][]): unknown {
  const found = places(root, patterns, true);
  const without = (node: unknown, lists: string[][]): unknown => {
    const kept = fieldsOf(node as Fields).flatMap(([name, child]): [string, unknown][] => {
      const below = lists.filter(([head]) => head === name).map((keys) => keys.slice(1));
      if (!below.length) return Object.hasOwn(node as Fields, name) ? [[name, child]] : [];
      return below.some((keys) => !keys.length) ? [] : [[name, without(child, below)]];
    });
    // What a getter served was not listed, and is not in the copy either.
    const listed = kept.filter(([name]) => Object.hasOwn(node as Fields, name));
    return Array.isArray(node) ? kept.map(([, child]) => child) : Object.fromEntries(listed);
  };
  return found === REFUSED ? found : without(root, found);
}

export function pick(node: unknown, patterns: Key[][]): unknown {
  const isList = Array.isArray(node);
  if (isList && patterns.some(([head]) => /^(length|0|-?[1-9])$/.test(String(head)))) {
    return REFUSED;
  }
  const kept = fieldsOf(node as Fields).flatMap(([name, child]): [string, unknown][] => {
    const isListed = Object.hasOwn(node as Fields, name);
    const below = patterns
      .filter(([head]) => (head === '*' ? isListed : head === name))
      .map((keys) => keys.slice(1));
    if (!below.length) return [];
    if (child == null || below.some((keys) => !keys.length)) return [[name, child]];
    const isUnentered = Array.isArray(child) && !isList && below.every(([head]) => head !== '*');
    if (isUnentered && pick(child, below) !== REFUSED) return [];
    return (
      isNode(child) ? [[name, pick(child, below)]]
      : isList ? [[name, {}]]
      : []
    );
  });
  if (kept.some(([, child]) => child === REFUSED)) return REFUSED;
  return isList ? kept.map(([, child]) => child) : Object.fromEntries(kept);
}

/** With the keys in order, for a result that promises none. */
export function sorted(value: unknown): unknown {
  if (!isNode(value)) return value;
  if (Array.isArray(value)) return value.map(sorted);
  return Object.fromEntries(
    fieldsOf(value)
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map(([key, child]) => [key, sorted(child)]),
  );
}

export function merge(base: unknown, layer: unknown): unknown {
  if (!isGroup(layer)) return layer;
  if (base instanceof Date || (isNode(base) && isInstance(base))) {
    return Object.keys(layer).length ? REFUSED : base;
  }
  const merged = new Map(isGroup(base) ? Object.entries(base) : []);
  for (const [key, value] of Object.entries(layer)) {
    if (value !== undefined) merged.set(key, merge(merged.get(key), value));
  }
  return [...merged.values()].includes(REFUSED) ? REFUSED : Object.fromEntries(merged);
}

export function diff(
  previous: unknown,
  value: unknown,
  segments: string[],
): { op: string; path: string; value: unknown; previous: unknown }[] {
  const areLists =
    Array.isArray(previous) && Array.isArray(value) && previous.length === value.length;
  const isEntered =
    areLists ?
      previous.every((item, index) => (item === undefined) === (value[index] === undefined)) &&
      !hasMovedRow(previous, value)
    : isGroup(previous) && isGroup(value);
  if (isEntered) {
    const sides = [previous, value].map((side) => new Map(Object.entries(side as object)));
    return [...new Set(sides.flatMap((side) => [...side.keys()]))].flatMap((key) =>
      diff(sides[0]?.get(key), sides[1]?.get(key), [...segments, areLists ? key : spellKey(key)]),
    );
  }
  // Every generated date has the same time.
  if (previous === value || (previous instanceof Date && value instanceof Date)) return [];
  const op =
    previous === undefined ? 'add'
    : value === undefined ? 'remove'
    : 'replace';
  return [{ op, path: segments.join('.'), value, previous }];
}

function hasMovedRow(before: unknown[], after: unknown[]): boolean {
  const areSame = (one: unknown, other: unknown): boolean => !diff(one, other, []).length;
  const idOf = (row: unknown): unknown => {
    const id = isGroup(row) ? (row as { id?: unknown }).id : undefined;
    if (id instanceof Date) return id.toJSON();
    return id !== '' && /string|number|bigint/.test(typeof id) ? id : undefined;
  };
  if (before.some((row, index) => idOf(row) !== idOf(after[index]))) return true;
  const changed = [...before.keys()].filter(
    (index) =>
      [before[index], after[index]].every((row) => typeof row === 'object' && row) &&
      !areSame(before[index], after[index]),
  );
  return changed.some((to) => changed.some((from) => areSame(before[from], after[to])));
}
