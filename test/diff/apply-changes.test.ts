import { describe, expect, test } from 'vitest';
import { applyChanges, diff, PathError } from 'surepath';

const replace = (path, previous, value) => ({ op: 'replace', path, previous, value });
const add = (path, value) => ({ op: 'add', path, value });
const remove = (path, previous) => ({ op: 'remove', path, previous });

function errorOf(...parameters) {
  try {
    applyChanges(...parameters);
  } catch (error) {
    expect(error).toBeInstanceOf(PathError);
    return error;
  }
  throw new Error('It did not throw');
}

const doc = { title: 'a', rows: [{ n: 1 }, { n: 2 }], home: { city: 'Oslo' }, none: null, at: 5 };

test('adds, replaces and removes, and takes that back', () => {
  const changes = [add('home.zip', 1), replace('rows.1.n', 2, 3), remove('title', 'a')];
  const after = applyChanges(doc, changes);
  expect(after).toStrictEqual({
    rows: [{ n: 1 }, { n: 3 }],
    home: { city: 'Oslo', zip: 1 },
    none: null,
    at: 5,
  });
  expect(after.rows[0]).toBe(doc.rows[0]);
  expect(applyChanges(after, changes, { revert: true })).toStrictEqual(doc);
  expect(applyChanges(after, changes)).toBe(after);
  expect(applyChanges(doc, [])).toBe(doc);
});

test('keeps what the changes do not name: symbols, holes, prototypes, and an object in two places', () => {
  const [mark, shared] = [Symbol('mark'), { n: 1 }];
  const bare = Object.assign(Object.create(null), { n: 1, [mark]: 1 });
  const data = { bare, one: shared, other: shared, rows: Object.assign([], { 2: 1 }) };
  const changes = [replace('bare.n', 1, 2), replace('one.n', 1, 2), replace('rows.2', 1, 2)];
  const result = applyChanges(data, changes);
  expect([Object.getPrototypeOf(result.bare), result.bare[mark]]).toEqual([null, 1]);
  expect([result.one, result.other, Object.keys(result.rows)]).toEqual([{ n: 2 }, { n: 1 }, ['2']]);
});

test('an inherited name is absent, and is added as an own key', () => {
  const result = applyChanges({}, [add('toString', 1), add('constructor', 2)]);
  expect(Object.entries(result)).toEqual([
    ['toString', 1],
    ['constructor', 2],
  ]);
});

test('compares as diff does, and asks `equal` about what the place holds and what is named', () => {
  const held = { group: { at: new Date(0), gone: undefined, list: [NaN] } };
  const same = { list: [NaN], at: new Date(0) };
  expect(applyChanges(held, [remove('group', same)])).toEqual({});

  const sent = JSON.parse(JSON.stringify(diff({ at: new Date(0) }, { at: new Date(1) })));
  expect(errorOf({ at: new Date(0) }, sent).reason).toBe('conflict');
  const equal = (date, text) => date.toJSON() === text;
  expect(applyChanges({ at: new Date(0) }, sent, { equal })).toEqual({ at: sent[0].value });
});

describe('a conflict', () => {
  test.each([
    [replace('title', 'x', 'y'), "'title' is not what the change expects"],
    [add('title', 'x'), "'title' is not what"],
    [remove('title', 'x'), "'title' is not what"],
    [add('none', 1), "'none' is not what"],
    [replace('gone', 1, 2), "'gone' is not what"],
    [replace('home', { city: 'Oslo', zip: 1 }, 2), "'home' is not what"],
    [replace('rows', [{ n: 1 }], []), "'rows' is not what"],
    [replace('rows.2', 1, 2), "'rows.2' is not what"],
    [replace('rows.4000000000', 1, 2), 'is not what'],
    [add('gone.n', 1), "'gone' is missing"],
    [remove('gone.n', 1), "'gone' is missing"],
    [add('none.n', 1), "'none' is missing"],
    [replace('rows.2.n', 1, 2), "'rows.2' is missing"],
    [add('at.n', 1), "'at' is a number"],
    [replace('rows.length', 2, 0), "'rows' is an array without that key"],
    [replace('rows.-1.n', 2, 3), "'rows' is an array without that key"],
    [add('rows.2', 1), 'can only replace'],
    [add('rows.4000000000', 1), 'can only replace'],
    [remove('rows.0', { n: 1 }), 'can only replace'],
  ])('is %j', (change, message) => {
    const error = errorOf(doc, [change]);
    expect([error.reason, error.path]).toEqual(['conflict', change.path]);
    expect(error.message).toContain(message);
  });

  test('is named with all the others, and shows no value', () => {
    const changes = [replace('title', 'hunter2', 'b'), add('new', 1), add('home.city', 'hunter2')];
    expect(errorOf(doc, changes).message).toBe(
      [
        '2 changes conflict:',
        "  Path 'title' failed: 'title' is not what the change expects",
        "  Path 'home.city' failed: 'home.city' is not what the change expects",
      ].join('\n'),
    );
  });

  test('past the twentieth is counted in the message, and is in the cause', () => {
    const paths = Array.from({ length: 50 }, (_, index) => `key${index}`);
    const { message, cause } = errorOf(
      {},
      paths.map((path) => replace(path, 1, 2)),
    );
    expect([message.split('\n').length, message.endsWith('and 30 more')]).toEqual([22, true]);
    expect(cause.map(({ path }) => path)).toEqual(paths);
  });
});

test.each([
  ['hunter2', 'malformed', 'Expected an array of changes, got a string'],
  [{ length: 1, 0: add('a', 1) }, 'malformed', 'got an object'],
  [[add('a', 1), 'hunter2'], 'malformed', 'at index 1 is a string'],
  [Object.assign([], { length: 4e9 }), 'malformed', 'at index 0 is undefined'],
  [[{ op: 'hunter2', path: 'a', value: 1 }], 'malformed', 'needs the op'],
  [[Object.create(add('a', 1))], 'malformed', 'needs the op'],
  [[add(['hunter2'], 1)], 'malformed', 'a string as its path, not an array'],
  [[add('a[', 'hunter2')], 'malformed', ''],
  [[add('a')], 'malformed', "lacks its 'value'"],
  [[{ op: 'replace', path: 'title', value: 'hunter2' }], 'malformed', "lacks its 'previous'"],
  [[{ ...add('a', 1), previous: 'hunter2' }], 'malformed', "has a 'previous'"],
  [[{ ...remove('title', 'a'), value: 'hunter2' }], 'malformed', "has a 'value'"],
  [[add('__proto__.admin', 'hunter2')], 'unsafe', 'prototype'],
  [[add('gone.__proto__', 'hunter2')], 'unsafe', 'prototype'],
  [[add('constructor.prototype.admin', 'hunter2')], 'conflict', "'constructor' is missing"],
  [[add('a.'.repeat(2000), 'hunter2')], 'limit', 'too long'],
  [[add('a', {}), add('a.b', 'hunter2')], 'conflict', 'overlaps'],
  [[replace('rows.0.n', 1, 2), replace('rows[0].n', 2, 3)], 'conflict', 'overlaps'],
])('wrong list %# is refused, and shows no value', (changes, reason, message) => {
  const error = errorOf(doc, changes);
  expect([error.reason, error.message]).toEqual([reason, expect.stringContaining(message)]);
  expect(error.message).not.toContain('hunter2');
  expect({}.admin).toBeUndefined();
});

test.each([
  [add('home.__proto__.x', 1), 'unsafe'],
  [replace('title', 'b', 'c'), 'conflict'],
  [add('home[', 1), 'malformed'],
])('refuses %j in a long list as it does alone', (wrong, reason) => {
  const many = Array.from({ length: 200 }, (_, index) => add(`home.key${index}`, index));
  const error = errorOf(doc, [...many, wrong]);
  expect([error.reason, error.message]).toEqual([reason, errorOf(doc, [wrong]).message]);
  expect(applyChanges(doc, many).home.key199).toBe(199);
});

test('takes a null where a database has stored an undefined', () => {
  const changes = [
    { ...add('a', null), previous: null },
    { ...remove('b', null), value: null },
  ];
  expect(applyChanges({ b: null }, changes)).toStrictEqual({ a: null });
});

test('refuses a wrong root, a wrong option, an instance on the way, and a cycle that it must compare', () => {
  const made = new (class Made {
    n = 1;
  })();
  const cyclic = () => ((node) => Object.assign(node, { self: node }))({});
  expect([
    errorOf([], []).reason,
    errorOf({}, [], { revert: 'yes' }).reason,
    errorOf({}, [], { equal: true }).reason,
    errorOf({ made }, [replace('made.n', 1, 2)]).reason,
    errorOf({ a: cyclic() }, [remove('a', cyclic())]).reason,
  ]).toEqual(['usage', 'usage', 'usage', 'unsafe', 'cycle']);
});

test('stops comparing at the first difference, however many paths lead to it', () => {
  const nested = (leaf) => Array.from({ length: 60 }).reduce((x) => ({ a: x, b: x }), { leaf });
  expect(applyChanges({ x: nested(1) }, [replace('x', nested(1), nested(2))]).x.a.b).toBeDefined();
});
