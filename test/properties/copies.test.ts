// The three promises of a copy, on graphs of all that apps log.
import { inspect } from 'node:util';
import { reactive } from '@vue/reactivity';
import fc from 'fast-check';
import { createDraft } from 'immer';
import { makeAutoObservable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { omit, pick, updateAllIn } from 'surepath';
import { attempt, check } from '../support/arbitraries.js';
import { graphOf, KEYS, KINDS, reachedFrom, SIZE } from '../support/graphs.js';

/** JSON, with `null` where an object is met again on its own way. */
function toJson(value, above = []) {
  if (above.includes(value)) return null;
  const form = value?.toJSON?.() ?? value;
  if (typeof form !== 'object' || form === null) return form;
  return Object.values(form).map((child) => toJson(child, [...above, value]));
}

const marksIn = (text) => new Set(text.match(/<\w+>/g));
const PRINTERS = [
  (value) => JSON.stringify(toJson(value)),
  (value) => inspect(value, { depth: 2 * SIZE + 2, breakLength: Infinity }),
];

const marksReached = (root) =>
  marksIn(
    reachedFrom(root)
      .filter((each) => typeof each === 'string')
      .join(),
  );
const isToken = (mark) => mark.startsWith('<token');

function expectNoMoreShown(copy, original) {
  for (const print of PRINTERS) {
    const before = marksIn(print(original));
    expect([...marksIn(print(copy))].filter((mark) => !before.has(mark))).toEqual([]);
  }
}

const ALL = graphOf(Object.keys(KINDS));
const PLAIN = graphOf(['plain', 'plain', 'array']);
const namedPath = fc
  .array(fc.constantFrom('a', 'b', 'cause', '0'), { maxLength: 2 })
  .map((keys) => [...keys, 'note']);

/** Such a path may throw for its missing star. */
function passesArray(node, [key, ...rest]) {
  if (key === undefined) return false;
  return (Array.isArray(node) && key !== '0') || passesArray(node?.[key], rest);
}

/** In place, since `observable` would clone a cycle without end. */
function makeObservable(data) {
  const isGroup = (node) => node.constructor === Object;
  for (const node of reachedFrom(data).filter(isGroup)) {
    makeAutoObservable(node, { hidden: false, cause: false }, { deep: false });
  }
  return data;
}

const STORES = {
  Vue: [PLAIN, reactive],
  MobX: [PLAIN, makeObservable],
  // A draft of a cycle has no end, and Immer itself drops hidden keys.
  Immer: [
    graphOf(['plain', 'plain', 'array'], { hasCycles: false, hasHiddenKeys: false }),
    createDraft,
  ],
};

describe.each([
  ['omit', ALL, (data, pattern) => omit(data, pattern), undefined],
  [
    'updateAllIn',
    graphOf(['plain', 'bare', 'error', 'array']),
    (data, pattern) => updateAllIn(data, pattern, () => '***'),
    '***',
  ],
])('%s', (_, graph, redact, left) => {
  test('shows no more than the original', () => {
    check(
      graph,
      fc.constantFrom('**.token', 'root.token', '*.*.token', 'root.cause.note'),
      (data, pattern) => {
        fc.pre(pattern.includes('*') || !passesArray(data, pattern.split('.')));
        expectNoMoreShown(redact(data, pattern), data);
      },
    );
  });

  test('leaves no way to what ** matched', () => {
    let planted = 0;
    check(graph, (data) => {
      planted += [...marksReached(data)].some(isToken);
      const copy = redact(data, '**.token');
      const found = [
        ...marksReached(copy),
        ...PRINTERS.flatMap((print) => [...marksIn(print(copy))]),
      ];
      expect(found.filter(isToken)).toEqual([]);
    });
    expect(planted).toBeGreaterThan(200);
  });

  test('with a named path, reads nothing off its way', () => {
    let watched = 0;
    check(graph, namedPath, ({ root }, keys) => {
      const way = keys.map((_, depth) =>
        keys.slice(0, depth).reduce((node, key) => node?.[key], root),
      );
      fc.pre(!passesArray(root, keys));
      const traps = [];
      const noting = new Proxy({}, { get: (_, trap) => void traps.push(trap) });
      for (const node of new Set(way.filter(Boolean))) {
        for (const key of [...KEYS, 0, 1, 2].filter(
          (key) => node[key] && !way.includes(node[key]),
        )) {
          Object.defineProperty(node, key, { value: new Proxy(node[key], noting) });
          watched++;
        }
      }
      redact(root, keys.join('.'));
      expect(traps).toEqual([]);
    });
    expect(watched).toBeGreaterThan(200);
  });

  test('with a named path, changes only that place in plain data', () => {
    let changed = 0;
    check(PLAIN, namedPath, ({ root }, keys) => {
      if (keys.reduce((node, key) => node?.[key], root) === undefined) return;
      changed += keys.length > 1;
      let [before, after] = [root, redact(root, keys.join('.'))];
      for (const key of keys) {
        const others = (node) => Reflect.ownKeys(node).filter((each) => each !== key);
        expect(new Set(others(after))).toEqual(new Set(others(before)));
        for (const other of others(before)) expect(after[other]).toBe(before[other]);
        [before, after] = [before[key], after[key]];
      }
      expect([before[0], after]).toEqual(['<', left]);
    });
    expect(changed).toBeGreaterThan(20);
  });

  describe.each(Object.entries(STORES))('in %s', (_, [data, observe]) => {
    test('leaves no way to what ** matched, and keeps the rest', () => {
      let planted = 0;
      check(data, (source) => {
        const before = [...marksReached(source)];
        planted += before.some(isToken);
        const copy = redact(observe(source), '**.token');
        expect([...marksReached(copy)].sort()).toEqual(
          before.filter((mark) => !isToken(mark)).sort(),
        );
      });
      expect(planted).toBeGreaterThan(200);
    });

    test('does as in plain data where ** ends in two keys', () => {
      check(data, (source) => {
        const expected = marksReached(redact(source, '**.a.token'));
        expect(marksReached(redact(observe(source), '**.a.token'))).toEqual(expected);
      });
    });
  });

  test('keeps whole what did not match', () => {
    check(graph, fc.constantFrom('**.token', 'root.token'), (data, pattern) => {
      fc.pre(pattern.includes('*') || !passesArray(data, pattern.split('.')));
      const copy = redact(redact(data, pattern), '**.password');
      const others = (root) => [...marksReached(root)].filter((mark) => !isToken(mark)).sort();
      const wholes = (root, type) => reachedFrom(root).filter((each) => each instanceof type);
      expect(others(copy)).toEqual(others(data));
      expect(new Set(wholes(copy, URL).map(String))).toEqual(
        new Set(wholes(data, URL).map(String)),
      );
      const stacks = (root) => new Set(wholes(root, Error).map(({ stack }) => stack));
      expect(stacks(copy)).toEqual(stacks(data));
    });
  });
});

test("omit's JSON has each own field that the original's had, less the one removed", () => {
  const jsonOf = (value) => JSON.parse(JSON.stringify(value));
  const kinds = Object.keys(KINDS).filter((kind) => kind !== 'array');
  check(
    graphOf(kinds, { hasCycles: false }),
    fc.constantFrom('token', 'other'),
    ({ root }, key) => {
      const isKept = ([name, value]) => name !== key && name in root && value !== '***';
      const expected = Object.fromEntries(Object.entries(jsonOf(root)).filter(isKept));
      expect(jsonOf(omit(root, key))).toEqual(expected);
    },
  );
});

test('updateAllIn keeps the promises on an instance, or refuses it', () => {
  check(ALL, (data) => {
    const { result, refused = 'unsafe' } = attempt(() =>
      updateAllIn(data, '**.token', () => '***'),
    );
    expect([refused, [...marksReached(result ?? {})].filter(isToken)]).toEqual(['unsafe', []]);
  });
});

test("pick's wildcards show no more than the original, and keep a URL whole", () => {
  check(ALL, fc.constantFrom('root.*', '*.*.*'), (data, pattern) => {
    const picked = pick(data, pattern);
    expectNoMoreShown(picked, data);
    if (pattern === 'root.*') expect(picked.root.link).toBe(data.root.link);
  });
});
