import { describe, expect, test } from 'vitest';
import {
  accessor,
  accessorAt,
  omit,
  patch,
  patchIn,
  set,
  setIn,
  trySet,
  trySetIn,
  tryUpdateIn,
  unset,
  unsetAll,
  unsetIn,
  update,
  updateAll,
  updateAllIn,
  updateIn,
  view,
  withSeparator,
} from 'surepath';
import { errorOf } from '../support/helpers.js';

const slashed = withSeparator('/');
const withSlashes = (path) => path.replaceAll('.', '/');
const one = () => 1;

/** Each form of write stores 1, and gives the data that it leaves. */
const WRITES = {
  set: (data, path, options) => set(data, path, 1, options),
  setIn: (data, path, options) => setIn(data, path, 1, options),
  update: (data, path, options) => update(data, path, one, options),
  updateIn: (data, path, options) => updateIn(data, path, one, options),
  patch: (data, path, options) => patch(data, { [path]: 1 }, options),
  patchIn: (data, path, options) => patchIn(data, { [path]: 1 }, options),
  'view.set': (data, path, options) => (view(data).set(path, 1, options), data),
  'view.update': (data, path, options) => (view(data).update(path, one, options), data),
  'view.at.set': (data, path, options) => (view({ data }).at('data').set(path, 1, options), data),
  'accessor.set': (data, path, options) => accessor()(path).set(data, 1, options),
  'accessor.setIn': (data, path, options) => accessor()(path).setIn(data, 1, options),
  accessorAt: (data, path, options) =>
    accessorAt(accessor()('data'), path).setIn({ data }, 1, options).data,
  'set with /': (data, path, options) => slashed.set(data, withSlashes(path), 1, options),
  'updateIn with /': (data, path, options) =>
    slashed.updateIn(data, withSlashes(path), one, options),
  'patchIn with /': (data, path, options) =>
    slashed.patchIn(data, { [withSlashes(path)]: 1 }, options),
};

const holey = (elements) => Object.assign([], elements);
const row = { n: 0 };

// The outcome with no option, with `create: false` and with `create: true`: the data, or a reason.
const RULES = [
  ['a missing key', {}, 'a.b', { a: { b: 1 } }, 'missing', { a: { b: 1 } }],
  ['a null key', { a: null }, 'a.b', { a: { b: 1 } }, 'missing', { a: { b: 1 } }],
  ['a missing array', {}, 'l.0.n', { l: [{ n: 1 }] }, 'missing', { l: [{ n: 1 }] }],
  ['a missing row', { l: [] }, 'l.0.n', 'missing', 'missing', { l: [{ n: 1 }] }],
  ['a null row', { l: [null] }, 'l.0.n', 'missing', 'missing', { l: [{ n: 1 }] }],
  ['a far row', { l: [row] }, 'l.3.n', 'missing', 'missing', { l: holey({ 0: row, 3: { n: 1 } }) }],
  ['a hole', { l: [0] }, 'l.2', 'index', 'index', { l: holey({ 0: 0, 2: 1 }) }],
  ['a hole in a new array', {}, 'l[1]', 'index', 'missing', { l: holey({ 1: 1 }) }],
  ['a hole past the limit', { l: [] }, 'l.1001', 'index', 'index', 'index'],
  ['a leaf', { a: 0 }, 'a.b', 'leaf', 'leaf', 'leaf'],
  ['a negative index', { l: [0] }, 'l.-1', 'index', 'index', 'index'],
  ['a negative index as a parent', { l: [row] }, 'l[-1].n', 'index', 'index', 'index'],
  ...[
    ['a last key', { a: {} }, 'a.b', { a: { b: 1 } }],
    ['the next element', { l: [0] }, 'l.1', { l: [0, 1] }],
    ['a row that is there', { l: [row] }, 'l.0.n', { l: [{ n: 1 }] }],
    ["a record's key -1", { by: {} }, 'by.-1', { by: { '-1': 1 } }],
  ].map((rule) => [...rule, rule[3], rule[3]]),
];

describe.each(Object.entries(WRITES))('%s', (_, write) => {
  test.each(RULES)('meets %s', (_, before, path, ...outcomes) => {
    const columns = [undefined, { create: false }, { create: true }];
    for (const [column, options] of columns.entries()) {
      const data = structuredClone(before);
      const outcome = outcomes[column];
      if (typeof outcome === 'string') {
        expect(errorOf(() => write(data, path, options)).reason).toBe(outcome);
        expect(data).toStrictEqual(before);
      } else {
        expect(write(data, path, options)).toStrictEqual(outcome);
      }
    }
  });

  test('takes an option that is undefined for none', () => {
    expect(write({}, 'a.b', { create: undefined })).toEqual({ a: { b: 1 } });
    expect(errorOf(() => write({ l: [] }, 'l.0.n', {})).reason).toBe('missing');
  });

  test('refuses an option that is no boolean, even where nothing would be created', () => {
    const data = { a: 0 };
    expect(errorOf(() => write(data, 'a', { create: 'false' })).message).toContain(
      'The option create is a boolean',
    );
    expect(data).toEqual({ a: 0 });
  });
});

describe('the try functions follow create: false', () => {
  test.each(RULES.filter(([name]) => name !== 'a leaf'))('%s', (_, before, path, __, outcome) => {
    const data = structuredClone(before);
    const lands = typeof outcome !== 'string';
    if (lands) expect(trySetIn(data, path, 1)).toStrictEqual(outcome);
    else {
      for (const skipped of [trySetIn(data, path, 1), tryUpdateIn(data, path, one)]) {
        expect(skipped).toBe(data);
      }
    }
    expect(trySet(data, path, 1)).toBe(lands);
    expect(data).toStrictEqual(lands ? outcome : before);
  });
});

test.each([
  [{ l: [] }, 'l.3.done', "'l' is an array with nothing at '3'"],
  [{ l: ['a'] }, 'l.4', "'l' is an array, and '4' would leave a hole"],
  [{ l: ['a'] }, 'l.-1', "'l' is an array, and '-1' is negative, which only a read takes"],
])('the error for %j at %s says what stopped it', (data, path, message) => {
  expect(errorOf(() => setIn(data, path, 1)).message).toBe(`Path '${path}' failed: ${message}`);
});

describe.each([update, updateIn])('%o', (change) => {
  test('does not run the updater for a row that is missing', () => {
    const seen = [];
    const error = errorOf(() => change({ rows: [] }, 'rows.0.n', (n) => seen.push(n)));
    expect([error.reason, seen]).toEqual(['missing', []]);
  });

  test('does not make up a row that the updater has removed', () => {
    const data = { rows: [{ n: 0 }] };
    expect(errorOf(() => change(data, 'rows.0.n', () => data.rows.pop())).reason).toBe('missing');
    expect(data).toEqual({ rows: [] });
  });
});

describe.each([patch, patchIn])('%o', (write) => {
  test('fills the rows of an array that it has created', () => {
    const changes = { 'l.0.a': 1, 'l.0.b': 2, 'l.1.a': 3 };
    expect(write({}, changes)).toEqual({ l: [{ a: 1, b: 2 }, { a: 3 }] });
    expect(errorOf(() => write({ l: [] }, changes)).reason).toBe('missing');
  });

  test('leaves no hole in an array that it has created', () => {
    const data = {};
    expect(errorOf(() => write(data, { 'l.0.a': 1, 'l.2.a': 3 })).reason).toBe('index');
    expect(data).toEqual({});
  });
});

describe('the -1 that findIndex gives for "not found"', () => {
  const post = () => ({ tags: [{ n: 1 }], by: { '-1': { n: 1 } } });
  const zero = () => 0;
  const REMOVALS_AND_PATTERNS = {
    unset,
    unsetIn,
    unsetAll,
    omit: (data, path) => omit(data, [path]),
    updateAll: (data, path) => updateAll(data, path, zero),
    updateAllIn: (data, path) => updateAllIn(data, path, zero),
    'view.unset': (data, path) => view(data).unset(path),
  };

  test.each(Object.entries(REMOVALS_AND_PATTERNS))('throws in %s', (_, write) => {
    for (const path of [['tags', -1], 'tags.-1.n', 'tags[-5]']) {
      const data = post();
      expect(errorOf(() => write(data, path)).reason).toBe('index');
      expect(data).toEqual(post());
    }
    expect(() => write(post(), ['by', -1, 'n'])).not.toThrow();
  });

  test.each(['unsetAll', 'omit', 'updateAll', 'updateAllIn'])(
    'throws behind a wildcard in %s',
    (name) => {
      for (const pattern of ['*.-1', '**.-1.n']) {
        const data = post();
        expect(errorOf(() => REMOVALS_AND_PATTERNS[name](data, pattern)).reason).toBe('index');
        expect(data).toEqual(post());
      }
    },
  );
});
