import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { DOTTED } from '../../../src/core/syntax/grammar.js';
import { createCachingParser } from '../../../src/core/syntax/path-cache.js';
import { attempt, check, data, keyList } from '../../support/arbitraries.js';
import { errorOf, runApart, testApart, whilePolluted } from '../../support/helpers.js';

const { formatPath, get, locate, parsePath } = surepath;

/** Enough calls for any short path to be cached. */
const WARM = 2;

describe('a caching parser', () => {
  /** A new parser, as a function that tells how many of some paths it had to parse. */
  function createCounter() {
    let scans = 0;
    const route = createCachingParser({ ...DOTTED, scan: (text) => (scans++, DOTTED.scan(text)) });
    return (paths) => {
      scans = 0;
      for (const path of paths) route(path);
      return scans;
    };
  }
  const range = (length, spell) => Array.from({ length }, (_, index) => spell(index));

  const ids = (count, start = 0) => range(count, (id) => `users.${start + id}`);

  test('holds 10,000 paths, and starts again when full', () => {
    const scans = createCounter();
    const paths = ids(10_000);
    scans(paths.flatMap((path) => [path, path]));
    expect([scans(paths), scans(['more', 'more']), scans(paths.slice(0, 100))]).toEqual([
      0, 2, 100,
    ]);
  });

  test('keeps no path of 200 characters', () => {
    const scansOf = (length) => createCounter()(range(500, () => 'k'.repeat(length)));
    expect([scansOf(199), scansOf(200)]).toEqual([1, 500]);
  });

  test('keeps no key list, which its owner may change', () => {
    const [route, keys] = [createCachingParser(DOTTED), ['a']];
    for (let count = 0; count < 2 * WARM; count++) route(keys);
    keys.push('b');
    expect(route(keys).keys).toEqual(['a', 'b']);
  });
});

testApart('a cached path does not keep alive the text that it was cut from', () => {
  // The texts come to 300 MB, so the process ends only if they are let go.
  const source = `
    import { get } from 'surepath';
    let found = 0;
    for (let id = 0; id < 300; id++) {
      const key = 'a_key_long_enough_to_be_a_slice' + id;
      const wanted = key + (id % 2 ? '.0' : '.first');
      const path = (wanted + ' '.repeat(1e6)).slice(0, wanted.length);
      for (let count = 0; count < 600; count++) found += get({ [key]: { 0: 1, first: 1 } }, path);
    }
    console.log(found);`;
  expect(runApart(source, '--max-old-space-size=64')).toBe(180_000);
});

test('a caller cannot change what the cache holds', () => {
  const object = { a: { b: null } };
  parsePath('a.b').push('c');
  locate(object, 'a.b.c').reached.pop();
  errorOf(() => surepath.getOrThrow(object, 'a.b.c')).reached.pop();
  expect(get(object, 'a.b')).toBeNull();
  expect(locate(object, 'a.b.c').reached).toEqual(['a', 'b']);
});

test('paths still resolve when there are too many to cache', () => {
  const rows = Array.from({ length: 30_000 }, (_, id) => [`row${id}`, { id }]);
  const object = Object.fromEntries(rows);
  expect(rows.every(([key, { id }]) => get(object, `${key}.id`) === id)).toBe(true);
});

test("a warm call is not misled by an array's own constructor", () => {
  const object = { f: Object.assign([1, 2], { constructor: Object }) };
  expect(new Set(Array.from({ length: 5000 }, () => get(object, 'f.-1')))).toEqual(new Set([2]));
});

test('a warm call equals a cold one, whatever is added to Object.prototype in between', () => {
  const operation = fc.constantFrom('get', 'has', 'locate', 'set', 'setIn', 'update', 'unset');
  const added = fc.constantFrom('a', 'b', '1', 'unused');
  let found = 0;
  check(data, keyList, operation, added, fc.boolean(), (source, keys, name, key, enumerable) => {
    const path = formatPath(keys);
    for (let count = 0; count < WARM; count++) get(source, path);
    const run = (spelling) => {
      const clone = structuredClone(source);
      return [attempt(() => surepath[name](clone, spelling, Array.of)), clone];
    };
    // A key list is never cached.
    const cold = run(keys);
    if (get(source, keys) !== undefined) found++;
    expect(run(path)).toEqual(cold);
    const pollution = { value: { a: 'P' }, writable: true, enumerable };
    expect(whilePolluted(Object.prototype, key, pollution, () => run(path))).toEqual(cold);
  });
  expect(found).toBeGreaterThan(10);
});

test.each(['toString', 'constructor', '__proto__'])('a warm call does not find %s', (name) => {
  const results = Array.from({ length: 2 * WARM }, () => get({ a: [{}] }, `a.0.${name}`));
  expect(new Set(results)).toEqual(new Set([undefined]));
});
