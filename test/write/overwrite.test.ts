// `get`, `set` and `trySet` have fast paths. `getAll` and `update` have none, so they are the judges.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { get, getAll, set, trySet, update } from 'surepath';
import { whilePolluted } from '../support/helpers.js';
import { check } from '../support/arbitraries.js';

const KEYS = ['a', 'b', '0', 'constructor', 'prototype', '__proto__', 'valueOf', 'colour'];

class Instance {
  get b() {
    return this.a;
  }
}

const define = (object, entries, describe) => {
  for (const [key, value] of entries) {
    Object.defineProperty(object, key, {
      enumerable: true,
      configurable: true,
      ...describe(value),
    });
  }
  return object;
};
const fill = (object, entries) => define(object, entries, (value) => ({ value, writable: true }));

/** The kinds of object that a walk can meet. Each tells `log` what code of its own has run. */
const KINDS = {
  plain: (entries) => fill({}, entries),
  bare: (entries) => fill(Object.create(null), entries),
  array: (entries) => entries.map(([, value]) => value),
  instance: (entries) => fill(new Instance(), entries),
  date: (entries) => fill(new Date(0), entries),
  function: (entries) => fill(() => 0, entries),
  heir: (entries) => Object.create(fill({}, entries)),
  frozen: (entries) => Object.freeze(fill({}, entries)),
  prototype(entries) {
    function Old() {}
    Old.prototype = fill({}, [...entries, ['constructor', Old]]);
    return Old.prototype;
  },
  accessors: (entries, log) =>
    define({}, entries, (value) => ({
      get: () => (log.push('getter'), value),
      set: (next) => (log.push('setter'), (value = next)),
    })),
  proxy: (entries, log) =>
    new Proxy(fill({}, entries), {
      get: (target, key) => (log.push(`get ${String(key)}`), target[key]),
      set: (target, key, value) => (log.push(`set ${key}`), Reflect.set(target, key, value)),
    }),
  refusing: (entries) => new Proxy(fill({}, entries), { set: () => false }),
  virtual(entries) {
    const store = new Map(entries);
    return new Proxy(
      {},
      { get: (_, key) => store.get(key), set: (_, key, value) => store.set(key, value) },
    );
  },
};

const key = fc.oneof({ arbitrary: fc.constantFrom('a', 'b'), weight: 2 }, fc.constantFrom(...KEYS));
const kind = fc.oneof(fc.constant('plain'), fc.constantFrom(...Object.keys(KINDS)));
/** One object for each key of a path. Most have that key, and some have others beside it. */
const levels = fc.array(
  fc.record({ kind, key, hasKey: fc.nat(7).map(Boolean), others: fc.array(key, { maxLength: 1 }) }),
  { minLength: 1, maxLength: 4 },
);
const end = fc.constantFrom(0, null, undefined);

function build(plan, last) {
  const [log, nodes] = [[], []];
  const root = plan.reduceRight((child, { kind, key, hasKey, others }) => {
    const entries = [
      ...(hasKey ? [[key, child]] : []),
      ...others.filter((other) => other !== key).map((other) => [other, 'other']),
    ];
    nodes.unshift(KINDS[kind](entries, log));
    return nodes[0];
  }, last);
  return { root, log, nodes };
}

/** What a write threw, which of the data's code it ran, and what every object holds afterwards. */
function outcomeOf(write, plan, last) {
  const { root, log, nodes } = build(plan, last);
  const path = plan.map(({ key }) => key);
  let error;
  try {
    write(root, path);
  } catch (thrown) {
    error = `${thrown.reason}: ${thrown.message}`;
  }
  const ran = [...log];
  const name = (value) => (nodes.includes(value) ? `node ${nodes.indexOf(value)}` : inspect(value));
  const held = nodes.map((node) =>
    KEYS.map((each) => [Object.hasOwn(node, each), name(node[each])]),
  );
  return { error, ran, held };
}

test('the loop writes what the full walk writes, and throws what it throws', () => {
  const counts = { landed: 0, refused: 0 };
  const isWrite = (line) => line.startsWith('set');
  const agree = (plan, last) => {
    const quick = outcomeOf((root, path) => set(root, path, 'new'), plan, last);
    const full = outcomeOf((root, path) => update(root, path, () => 'new'), plan, last);
    counts[full.error ? 'refused' : 'landed']++;
    expect([quick.error, quick.held]).toEqual([full.error, full.held]);
    expect(quick.ran.filter(isWrite)).toEqual(full.ran.filter(isWrite));
  };
  check(levels, end, agree);
  check(levels, end, (plan, last) => {
    whilePolluted(Object.prototype, 'colour', { value: {} }, () => agree(plan, last));
  });
  expect(Math.min(counts.landed, counts.refused)).toBeGreaterThan(200);
});

test('trySet writes what set writes with create: false', () => {
  check(levels, end, (plan, last) => {
    let isWritten;
    const tried = outcomeOf((root, path) => (isWritten = trySet(root, path, 'new')), plan, last);
    const full = outcomeOf(
      (root, path) => update(root, path, () => 'new', { create: false }),
      plan,
      last,
    );
    expect([isWritten, tried.held]).toEqual([!full.error, full.held]);
  });
});

test('no getter and no trap runs twice, wherever the loop hands over', () => {
  const kinds = fc.array(fc.constantFrom('accessors', 'proxy', 'plain', 'bare', 'instance'), {
    minLength: 1,
    maxLength: 5,
  });
  check(kinds, (list) => {
    const plan = list.map((kind) => ({ kind, key: 'a', hasKey: true, others: [] }));
    const expected = list.flatMap((kind, depth) => {
      const step = depth < list.length - 1 ? 'get' : 'set';
      return { accessors: [`${step}ter`], proxy: [`${step} a`] }[kind] ?? [];
    });
    expect(outcomeOf((root, path) => set(root, path, 'new'), plan, 0).ran).toEqual(expected);
  });
});

test("a read's quick step gives what the full step gives", () => {
  let found = 0;
  const agree = (plan, last) => {
    const { root } = build(plan, last);
    const path = plan.map(({ key }) => key);
    const value = get(root, path);
    if (value !== undefined) found++;
    expect(value).toBe(getAll(root, path)[0]);
  };
  check(levels, end, agree);
  check(levels, end, (plan, last) => {
    whilePolluted(Object.prototype, 'colour', { value: {} }, () => agree(plan, last));
  });
  expect(found).toBeGreaterThan(200);
});
