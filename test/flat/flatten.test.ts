import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { flatten, get, paths, unflatten, withSeparator } from 'surepath';
import { createInfo, errorOf, nested, webhooks } from '../support/helpers.js';

// Users store this output: a change to a spelling here needs a migration.
test.each([
  [{ a: { b: 1, c: [true, { d: null }] } }, { 'a.b': 1, 'a.c.0': true, 'a.c.1.d': null }],
  [
    { errors: { 404: 'x' }, byRank: { 0: 'y' }, 'a.b': [] },
    { 'errors.404': 'x', 'byRank.\\0': 'y', 'a\\.b': [] },
  ],
  [
    { '': { '': {} }, 'x[]': 1, '\\': 2 },
    { '.': {}, 'x\\[\\]': 1, '\\\\': 2 },
  ],
  [
    { at: new Date(0), by: new Map([[1, 2]]), none: undefined },
    { at: new Date(0), by: new Map([[1, 2]]), none: undefined },
  ],
  [[['a']], { '0.0': 'a' }],
  [{ late: Object.assign([], { 2: 'c' }) }, { 'late[2]': 'c' }],
  [{ '': Object.assign([], { 1: 'b' }) }, { '[""][1]': 'b' }],
  [{}, {}],
])('case %#: flattens and comes back', (data, flat) => {
  expect(flatten(data)).toStrictEqual(flat);
  expect(paths(data)).toEqual(Object.keys(flat));
  expect(unflatten(flat)).toStrictEqual(data);
});

test('is lossless on every webhook payload and on the lock file', () => {
  const lock = JSON.parse(
    readFileSync(new URL('../../package-lock.json', import.meta.url), 'utf8'),
  );
  const documents = [lock, ...webhooks().flatMap(({ examples }) => examples)];
  expect(documents.length).toBeGreaterThan(300);
  expect(flatten(lock)['packages..name']).toBe('surepath');
  const slash = withSeparator('/');
  for (const document of documents) {
    const flat = flatten(document);
    expect(JSON.stringify(unflatten(flat))).toBe(JSON.stringify(document));
    expect(JSON.stringify(slash.unflatten(slash.flatten(document)))).toBe(JSON.stringify(document));
    expect(Object.keys(flat).filter((path) => get(document, path) !== flat[path])).toEqual([]);
  }
});

test('files and DOM nodes are leaves', () => {
  const file = Object.assign(new Blob(['a']), { preview: 'a.png' });
  const node = new (class {
    nodeType = 1;
    cloneNode() {
      return this;
    }
  })();
  expect(paths({ file, node, plain: { nodeType: 1 } })).toEqual(['file', 'node', 'plain.nodeType']);
});

test('one member of a DOM node or a blob does not make a leaf', () => {
  const row = (fields) => Object.assign(Object.create(null), fields);
  expect(paths([row({ size: 1 }), row({ nodeType: 1 }), { nodeType: 1, cloneNode: 1 }])).toEqual([
    '0.size',
    '1.nodeType',
    '2.nodeType',
    '2.cloneNode',
  ]);
});

test("a sparse array's named keys are not listed", () => {
  expect(paths({ list: Object.assign(['a'], { 2: 'c', total: 2, '-1': 0 }) })).toEqual([
    'list.0',
    'list.2',
  ]);
});

test('an own __proto__ is listed as a key', () => {
  const flat = flatten(JSON.parse('{"__proto__":{}}'));
  expect(Object.keys(flat)).toEqual(['__proto__']);
  expect(Object.getPrototypeOf(flat)).toBe(Object.prototype);
});

describe.each([flatten, paths])('%o', (list) => {
  test('refuses a cycle, but not a shared object', () => {
    const info = createInfo();
    expect(Object.keys(list({ a: info, b: info }))).toHaveLength(10);
    info.Gen.book = [info];
    expect(errorOf(() => list(info))).toMatchObject({
      reason: 'cycle',
      reached: ['Gen', 'book', 0],
    });
  });

  test('refuses what unflatten could not read back', () => {
    expect(Object.keys(list(nested(1000)))).toHaveLength(1);
    expect(errorOf(() => list(nested(1001))).reason).toBe('limit');
    expect(errorOf(() => list(nested(100_000))).reason).toBe('limit');
    expect(errorOf(() => list({ ['k'.repeat(100_001)]: 1 })).reason).toBe('limit');
  });

  test('refuses a leaf as the root', () => {
    for (const root of [null, 'text', new Map()]) {
      expect(errorOf(() => list(root)).reason).toBe('leaf');
    }
  });

  test('skips the holes of a huge array', () => {
    expect(Object.keys(list(Object.assign(['a'], { 3_000_000_000: 'b' })))).toHaveLength(2);
  });
});

test("an object's integer keys are not put in brackets", () => {
  expect(flatten({ by: { 7: 'a' } })).toEqual({ 'by.7': 'a' });
});
