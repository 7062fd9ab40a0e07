import { describe, expect, test, vi } from 'vitest';
import { setIn, trySetIn, tryUpdateIn, withSeparator } from 'surepath';

const state = Object.freeze({
  todos: Object.freeze({ wash: Object.freeze({ done: false, note: undefined }) }),
  rows: Object.freeze([Object.freeze({ n: 1 })]),
  none: [],
  draft: null,
  off: false,
  made: new (class Made {
    n = 1;
  })(),
});

const updating = (object, path, value) => tryUpdateIn(object, path, () => value);

describe.each([
  ['trySetIn', trySetIn],
  ['tryUpdateIn', updating],
])('%s', (_, write) => {
  test.each(['todos.wash.done', 'todos.wash.note', 'rows.0.n', 'rows[0]', 'draft'])(
    'writes %s as setIn does, and shares the rest',
    (path) => {
      const result = write(state, path, 'new');
      expect(result).toStrictEqual(setIn(state, path, 'new'));
      expect([result === state, result.none === state.none]).toEqual([false, true]);
    },
  );

  test.each([
    'todos.cook.done',
    'todos.constructor.done',
    'todos.wash.note.text',
    'rows.1.n',
    'rows.4000000000.n',
    'rows.-2.n',
    'none.-1.n',
    'draft.title',
    'made.gone.n',
  ])('gives the same object for %s, whose parent is missing', (path) => {
    expect(write(state, path, 'new')).toBe(state);
  });

  test('gives back a root that is missing, and an object that would not change', () => {
    expect([write(null, 'a', 1), write(undefined, 'a.b', 1)]).toEqual([null, undefined]);
    expect(write(state, 'rows.0.n', 1)).toBe(state);
  });

  test.each([
    ['off.n', 'leaf'],
    ['off.a.b', 'leaf'],
    ['rows.name.n', 'index'],
    ['rows.length', 'index'],
    ['made.n', 'unsafe'],
    ['todos.__proto__.done', 'unsafe'],
    ['rows[', 'malformed'],
    [[], 'unsafe'],
  ])('throws for %j, as setIn does', (path, reason) => {
    for (const each of [write, setIn]) {
      expect(() => each(state, path, 2)).toThrow(expect.objectContaining({ reason }));
    }
  });
});

test('trySetIn adds a last key', () => {
  expect(trySetIn(state, 'todos.cook', 1).todos).toEqual({ ...state.todos, cook: 1 });
  expect(trySetIn(state, 'rows.1', 1).rows).toEqual([{ n: 1 }, 1]);
});

test.each(['todos.cook', 'todos.toString', 'rows.1', 'rows.4000000000', 'none.-1'])(
  'tryUpdateIn does not call the updater for %s, which is not there',
  (path) => {
    const updater = vi.fn();
    expect(tryUpdateIn(state, path, updater)).toBe(state);
    expect(updater).not.toHaveBeenCalled();
  },
);

test('tryUpdateIn passes the value, and reports an updater that throws', () => {
  expect(tryUpdateIn(state, 'rows.0.n', (n) => n + 1).rows).toEqual([{ n: 2 }]);
  expect(() => tryUpdateIn(state, 'rows.0.n', (n) => n.a.b)).toThrow(
    expect.objectContaining({ reason: 'callback' }),
  );
});

test('tryUpdateIn makes up no row that its updater has deleted', () => {
  const data = { rows: { a: { n: 1 } } };
  expect(tryUpdateIn(data, 'rows.a.n', () => delete data.rows.a)).toEqual({ rows: {} });
});

test('both follow a separator', () => {
  const slash = withSeparator('/');
  expect(slash.trySetIn({ 'a.b': { c: 1 } }, 'a.b/c', 2)).toEqual({ 'a.b': { c: 2 } });
  expect(slash.tryUpdateIn({ a: { c: 1 } }, 'a/c', (c) => c + 1)).toEqual({ a: { c: 2 } });
  expect(slash.trySetIn(state, 'draft/title', 2)).toBe(state);
});
