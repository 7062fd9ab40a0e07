import { runInNewContext } from 'node:vm';
import jsonPatch from 'fast-json-patch';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { diff, formatPointer, get, omit, parsePath, pick, setIn, unsetIn } from 'surepath';
import { check } from '../support/arbitraries.js';
import { deepFreeze, errorOf, nested, webhooks } from '../support/helpers.js';

const brief = (...all) => diff(...all).map(({ op, path }) => `${op} ${path}`);
const link = new URL('a://b');

test('gives each change with both values, in document order', () => {
  expect(diff({ a: 1, b: { c: 2 }, d: 3 }, { e: 5, b: { c: null }, a: 1 })).toStrictEqual([
    { op: 'replace', path: 'b.c', value: null, previous: 2 },
    { op: 'remove', path: 'd', value: undefined, previous: 3 },
    { op: 'add', path: 'e', value: 5, previous: undefined },
  ]);
});

test.each([
  [[], ['hi'], ['replace x']],
  [[1, 2], [1], ['replace x']],
  [
    [1, { a: 1 }],
    [2, { a: 2 }],
    ['replace x.0', 'replace x.1.a'],
  ],
  [[1, undefined], [2, 3], ['replace x']],
  [Object.assign([], { 1: 1 }), [undefined, 2], ['replace x.1']],
  [Object.assign([], { 4e9: 1 }), Object.assign([], { 4e9: 2 }), ['replace x.4000000000']],
  [{}, [], ['replace x']],
  [null, { a: 1 }, ['replace x']],
  [{}, { a: {} }, ['add x.a']],
  [{ a: undefined }, { b: undefined }, []],
  [{ a: undefined }, { a: 1 }, ['add x.a']],
  [{}, { constructor: 1 }, ['add x.constructor']],
  [JSON.parse('{"__proto__":1}'), {}, ['remove x.__proto__']],
  [{ a: 1 }, Object.assign(Object.create(null), { a: 2 }), ['replace x.a']],
  [{ a: [1] }, runInNewContext('({ a: [2] })'), ['replace x.a.0']],
  [{ [Symbol.iterator]: 1 }, {}, []],
  [NaN, NaN, []],
  [0, -0, ['replace x']],
  [new Date(1), runInNewContext('new Date(1)'), []],
  [new Date(NaN), new Date(NaN), []],
  [new Date(1), new Date(2), ['replace x']],
  [link, link, []],
  [link, new URL(link), []],
  [new Error('a'), new Error('a'), ['replace x']],
  [new Map(), new Map(), []],
])('case %#', (before, after, changes) => {
  expect(brief({ x: before }, { x: after })).toEqual(changes);
});

test.each([
  ['a.b', 'a\\.b'],
  ['0', '\\0'],
  ['[x]', '\\[x\\]'],
  ['*', '\\*'],
  ['**', '\\**'],
  ['', ''],
])('spells the key %j so that it names only that key', (key, path) => {
  const after = { [key]: 2, other: 1 };
  expect(brief({ ...after, [key]: 1 }, after)).toEqual([`replace ${path}`]);
  expect([pick(after, path), omit(after, path)]).toEqual([{ [key]: 2 }, { other: 1 }]);
});

describe('options', () => {
  const before = { tags: [{ link }], n: 1 };

  test('what leaf keeps whole is compared by its contents', () => {
    const leaf = Array.isArray;
    expect(brief(before, { tags: [{ link }], n: 2 }, { leaf })).toEqual(['replace n']);
    expect(brief(before, { tags: [{ link, more: 1 }], n: 1 }, { leaf })).toEqual(['replace tags']);
    expect(brief(before, { tags: [{}], n: 2 }, { leaf: () => true })).toEqual([
      'replace tags',
      'replace n',
    ]);
  });

  test('equal is asked of the values that differ and are not entered, also inside a leaf', () => {
    const equal = vi.fn((one, other) => String(one) === String(other));
    const after = { tags: [{ link: link.href }], n: 2, added: 1 };
    expect(brief(before, after, { equal, leaf: Array.isArray })).toEqual([
      'replace n',
      'add added',
    ]);
    expect(equal.mock.calls).toEqual([
      [link, link.href],
      [1, 2],
    ]);
  });
});

test('does not enter what both sides share', () => {
  const { proxy: shared, revoke } = Proxy.revocable({}, {});
  revoke();
  const before = { shared, list: [shared, 1] };
  expect(brief(before, setIn(before, 'list.1', 2))).toEqual(['replace list.1']);
});

describe('bad input', () => {
  const cyclic = () => {
    const node = { list: [] };
    node.list.push(node);
    return node;
  };

  test.each([
    [() => diff([], []), 'usage', 'a plain object as the first argument, got an array'],
    [() => diff({}, null), 'usage', 'as the second argument, got null'],
    [
      () =>
        diff(
          new (class Row {
            id = 1;
          })(),
          {},
        ),
      'usage',
      'got an instance',
    ],
    [() => diff({}, {}, { equal: true }), 'usage', 'The option equal is a function'],
    [() => diff({}, {}, { leaf: 1 }), 'usage', 'The option leaf is a function'],
    [() => diff(cyclic(), cyclic()), 'cycle', "'list.0' is an object that contains itself"],
    [
      () => diff({ a: cyclic() }, { a: cyclic() }, { leaf: () => true }),
      'cycle',
      'contains itself',
    ],
    [() => diff(nested(1001), nested(1001)), 'limit', 'over 1000 levels'],
    [() => diff({}, { ['k'.repeat(100_001)]: 1 }), 'limit', 'too long'],
  ])('%#', (call, reason, message) => {
    expect(errorOf(call)).toMatchObject({ reason, message: expect.stringContaining(message) });
  });

  test('its neighbours are taken', () => {
    const shared = cyclic();
    const twice = (id) => Object.fromEntries(['a', 'b'].map((key) => [key, id]));
    expect(brief({ shared, ...twice({ id: 1 }) }, { shared, ...twice({ id: 2 }) })).toHaveLength(2);
    expect(parsePath(diff(nested(1000, 1), nested(1000, 2))[0].path)).toHaveLength(1000);
  });
});

const replay = (object, changes) =>
  changes.reduce(
    (copy, { op, path, value }) =>
      op === 'remove' ? unsetIn(copy, path) : setIn(copy, path, value),
    object,
  );

const byJsonPatch = (object, changes) =>
  jsonPatch.applyPatch(
    object,
    changes.map(({ op, path, value }) => ({ op, path: formatPointer(path), value })),
    true,
    false,
  ).newDocument;

describe('properties', () => {
  // Few keys and values, so that two objects have much in common.
  const key = fc.constantFrom('a', 'b', '0', '1', '*', 'a.b', '', '~/');
  const objectsOf = (...leaves) =>
    fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(1, 2, null, ...leaves),
        fc.array(tie('value'), { maxLength: 2 }),
        tie('object'),
        tie('object'),
      ),
      object: fc.dictionary(key, tie('value'), { maxKeys: 5, noNullPrototype: true }),
    })).object;
  const object = objectsOf(undefined, new Date(0), new Date(1));
  const leaf = fc.constantFrom(undefined, Array.isArray, (value) => 'a' in value);

  test('the changes replay in any order, the reverse undoes them, and no input changes', () => {
    check(
      fc.tuple(object, object, leaf, fc.infiniteStream(fc.nat())),
      ([before, after, isLeaf, ranks]) => {
        const options = { leaf: isLeaf };
        const changes = diff(deepFreeze(before), deepFreeze(after), options);
        const shuffled = changes
          .map((change) => [ranks.next().value, change])
          .sort(([one], [other]) => one - other)
          .map(([, change]) => change);
        expect(replay(before, shuffled)).toEqual(after);
        expect(replay(after, diff(after, before, options))).toEqual(before);
        for (const { path, value, previous } of changes) {
          expect([get(before, path), get(after, path)]).toEqual([previous, value]);
          expect(value).not.toEqual(previous);
          expect(changes.filter((other) => other.path.startsWith(`${path}.`))).toEqual([]);
        }
      },
    );
  });

  test('on JSON they are a JSON Patch', () => {
    check(fc.tuple(objectsOf(), objectsOf()), ([before, after]) => {
      expect(byJsonPatch(before, diff(before, after).reverse())).toEqual(after);
    });
  });

  test('fast-json-patch replays them from each webhook payload to the next', () => {
    const payloads = webhooks().flatMap(({ examples }) => examples);
    expect(payloads.length).toBeGreaterThan(300);
    for (const [index, after] of payloads.slice(1).entries()) {
      expect(byJsonPatch(payloads[index], diff(payloads[index], after))).toEqual(after);
    }
  });
});

test('after a hole, the elements are still compared once each and in order', () => {
  const sparse = (value) => Object.assign([], { 0: value, 2: value, 10: value });
  expect(diff({ list: sparse(1) }, { list: sparse(2) }).map(({ path }) => path)).toEqual([
    'list.0',
    'list.2',
    'list.10',
  ]);
});

test.each(['before', 'after'])('a value that is a leaf only %s is one change', (side) => {
  const leaf = ({ is }) => is === side;
  expect(diff({ a: { is: 'before' } }, { a: { is: 'after' } }, { leaf })).toMatchObject([
    { path: 'a' },
  ]);
});

test('a value that only looks like a date is not compared by its time', () => {
  class Clock {
    getTime() {
      return 1;
    }
  }
  expect(diff({ a: new Clock() }, { a: new Clock() })).toHaveLength(1);
});
