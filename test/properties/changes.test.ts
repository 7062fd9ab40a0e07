// What `diff` gives, `applyChanges` takes.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges, diff, get, parsePath } from 'surepath';

const RUNS = { numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) };

class Money {
  cents = 1;
}

const KEYS = ['a', 'b', '0', '1', '-1', '', '*', '**', 'a.b', '[0]', '\\', 'length', 'toString'];
const LEAVES = [1, 2, NaN, 'x', null, undefined, new Money(), new Money(), new Map()];

const { value, group } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'value' },
    fc.constantFrom(...LEAVES),
    fc.nat(1).map((time) => new Date(time)),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('group'),
  ),
  group: fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 4 }),
}));

const isGroup = (node) =>
  typeof node === 'object' &&
  node &&
  [null, Object.prototype].includes(Object.getPrototypeOf(node));

function frozen(node) {
  if (isGroup(node) || Array.isArray(node)) Object.values(Object.freeze(node)).forEach(frozen);
  return node;
}

/** A variation of a value, so that changes lie deep, and arrays keep, gain and lose elements. */
function edited(node) {
  if (Array.isArray(node)) {
    const each = fc.tuple(...node.map(edited));
    const grown = value.map((more) => [...node, more]);
    return fc.oneof(fc.constant(node), each, each, grown, fc.constant(node.slice(1)));
  }
  if (!isGroup(node)) return fc.oneof(fc.constant(node), fc.constant(node), value);
  return fc.oneof(fc.constant(node), { arbitrary: editedGroup(node), weight: 5 }, value);
}

function editedGroup(node) {
  const entries = Object.entries(node).map(([key, child]) =>
    fc.option(fc.tuple(fc.constant(key), edited(child)), { freq: 8 }),
  );
  const added = fc.array(fc.tuple(fc.constantFrom(...KEYS), value), { maxLength: 1 });
  return fc
    .tuple(fc.tuple(...entries), added)
    .map(([kept, more]) => Object.fromEntries([...kept.filter(Boolean), ...more]));
}

/** A base and two edits of it. They are frozen, so a write to any of them throws. */
const versions = group
  .chain((base) => fc.tuple(fc.constant(base), editedGroup(base), editedGroup(base)))
  .map((all) => all.map(frozen));

/** Independent of `diff`: `undefined` is absent, and an instance equals one of its class. */
function normal(node) {
  if (Array.isArray(node)) return node.map(normal);
  if (node instanceof Money || node instanceof Map) return `a ${node.constructor.name}`;
  if (!isGroup(node)) return node;
  const entries = Object.entries(node).filter(([, child]) => child !== undefined);
  return new Map(entries.map(([key, child]) => [key, normal(child)]));
}

const areAlike = (one, other) => isDeepStrictEqual(normal(one), normal(other));
const keysOf = ({ path }) => parsePath(path).map(String);
const startsWith = (keys, start) => start.every((key, depth) => keys[depth] === key);
const overlap = (one, other) => startsWith(one, other) || startsWith(other, one);

test('a diff applied gives the second object, and reverted gives the first', () => {
  fc.assert(
    fc.property(versions, ([before, after]) => {
      const changes = frozen(diff(before, after));
      const applied = applyChanges(before, changes);
      expect(areAlike(applied, after)).toBe(true);
      expect(areAlike(applyChanges(after, changes, { revert: true }), before)).toBe(true);
      expect(areAlike(applyChanges(before, changes.toReversed()), after)).toBe(true);
      expect(applyChanges(applied, changes)).toBe(applied);
      expect(applyChanges(before, changes, { revert: true })).toBe(before);
    }),
    RUNS,
  );
});

test('every branch that no change touches is shared', () => {
  fc.assert(
    fc.property(versions, ([before, after]) => {
      const changes = diff(before, after);
      const applied = applyChanges(before, changes);
      const visit = (node, keys) => {
        const touching = changes.map(keysOf).filter((changed) => overlap(changed, keys));
        if (!touching.length) expect(get(applied, keys)).toBe(node);
        else if (touching[0].length > keys.length) {
          for (const [key, child] of Object.entries(node)) visit(child, [...keys, key]);
        }
      };
      visit(before, []);
    }),
    RUNS,
  );
});

test('two diffs that touch different places, and no array twice, apply in either order', () => {
  let merged = 0;
  fc.assert(
    fc.property(versions, ([base, one, other]) => {
      const first = diff(base, one);
      const placeOf = (change) => keysOf(change).slice(0, change.rows?.[0].depth);
      const second = diff(base, other).filter(
        (change) => !first.some((each) => overlap(placeOf(each), placeOf(change))),
      );
      const result = applyChanges(applyChanges(base, first), second);
      expect(areAlike(result, applyChanges(applyChanges(base, second), first))).toBe(true);
      for (const change of [...first, ...second]) {
        expect(get(result, change.path)).toBe(change.value);
      }
      if (first.length && second.length) merged++;
    }),
    RUNS,
  );
  expect(merged).toBeGreaterThan(RUNS.numRuns / 10);
});

test('on another version, changes without notes all land by position, or just those that are stale are named', () => {
  let refused = 0;
  fc.assert(
    fc.property(versions, ([base, one, other]) => {
      const changes = diff(base, one).map((change) => ({ ...change, rows: undefined }));
      const isStale = (change) => {
        const keys = keysOf(change);
        const parent = keys.slice(0, -1).reduce((node, key) => childOf(node, key), other);
        if (!isGroup(parent) && !(Array.isArray(parent) && isElement(change, keys))) return true;
        const held = childOf(parent, keys.at(-1));
        return !areAlike(held, change.previous) && !areAlike(held, change.value);
      };
      // An instance in the place of a parent is refused in its own way.
      fc.pre(!changes.some((change) => passesInstance(other, keysOf(change))));
      const stale = changes.filter(isStale).map(({ path }) => path);
      try {
        const result = applyChanges(other, changes);
        expect(changes.every((each) => areAlike(get(result, each.path), each.value))).toBe(true);
        expect(stale).toEqual([]);
      } catch (error) {
        if (error.reason !== 'conflict') throw error;
        expect(error.cause.map(({ path }) => path)).toEqual(stale);
        refused++;
      }
    }),
    RUNS,
  );
  expect(refused).toBeGreaterThan(RUNS.numRuns / 20);
});

const isElement = ({ op }, keys) => op === 'replace' && /^\d+$/.test(keys.at(-1));

function childOf(node, key) {
  const isOpen = isGroup(node) || (Array.isArray(node) && /^\d+$/.test(key));
  return isOpen && Object.hasOwn(node, key) ? node[key] : undefined;
}

function passesInstance(node, [key, ...rest]) {
  return node instanceof Money || (rest.length > 0 && passesInstance(childOf(node, key), rest));
}
