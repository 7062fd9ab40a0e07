import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { reactive } from '@vue/reactivity';
import { observable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { getAll, omit, updateAllIn } from 'surepath';
import { errorOf } from '../../support/helpers.js';

const printed = (value) => inspect(value, { depth: null });
const mask = (value, pattern) => updateAllIn(value, pattern, () => '***');
const ENTRIES = [
  ['id', '1'],
  ['token', 'TOKEN'],
  ['z', '2'],
];

function formDataOf(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

describe.each([
  [Map, (entries) => new Map(entries)],
  [Headers, (entries) => new Headers(entries)],
  [URLSearchParams, (entries) => new URLSearchParams(entries)],
  [FormData, formDataOf],
])('%o', (type, create) => {
  test.each(['**.token', '**.held.token', 'held.**.token'])(
    'loses or masks its key for %s',
    (pattern) => {
      const held = create(ENTRIES);
      const [without, masked] = [omit, mask].map((redact) => redact({ held }, pattern).held);
      expect([without.constructor, masked.constructor]).toEqual([type, type]);
      expect([...without]).toEqual(ENTRIES.toSpliced(1, 1));
      expect([...masked]).toEqual(ENTRIES.with(1, ['token', '***']));
      expect([...held]).toEqual(ENTRIES);
    },
  );

  test('may be the root, and is shared if nothing in it matches', () => {
    const held = create(ENTRIES);
    expect([omit(held, '**.token').has('token'), mask(held, '**.token').get('token')]).toEqual([
      false,
      '***',
    ]);
    expect(omit({ held, other: 1 }, '**.other').held).toBe(held);
    expect(updateAllIn(held, '**.token', (same) => same)).toBe(held);
  });

  test('is entered by no path, no star and no read', () => {
    const held = create(ENTRIES);
    expect(omit({ held }, 'held.token', '*.token', '**.other').held).toBe(held);
    expect(getAll({ held }, '**.token')).toEqual([]);
  });
});

test('a header is matched in any case, and a repeated name each time', () => {
  const headers = new Headers([
    ['Set-Cookie', 'a'],
    ['set-cookie', 'b'],
    ['X-Key', 'c'],
  ]);
  expect(omit({ headers }, '**.X-KEY').headers.getSetCookie()).toEqual(['a', 'b']);
  expect(String(mask(new URLSearchParams('k=1&K=2&k=3'), '**.k'))).toBe('k=***&K=2&k=***');
});

test("a map's values and keys, a set's members and their own fields are searched, in order", () => {
  const user = () => ({ id: 1, token: 'TOKEN' });
  const kept = { id: 2 };
  const data = {
    byId: Object.assign(
      new Map([
        [7, user()],
        [user(), kept],
      ]),
      { last: user(), token: 'TOKEN' },
    ),
    all: new Set([user(), kept, new Map([['deep', [user()]]])]),
  };
  const copy = omit(data, '**.token');
  expect([[...copy.byId], { ...copy.byId }, [...copy.all]]).toEqual([
    [
      [7, { id: 1 }],
      [{ id: 1 }, kept],
    ],
    { last: { id: 1 } },
    [{ id: 1 }, kept, new Map([['deep', [{ id: 1 }]]])],
  ]);
  expect([...copy.all][1]).toBe(kept);
  expect(printed(mask(data, '**.token'))).toBe(printed(data).replaceAll('TOKEN', '***'));
});

test.each([omit, mask])('a cycle through a map leads back to the copy', (redact) => {
  const user = { token: 'TOKEN', friends: new Map() };
  user.friends.set('self', user).set('all', user.friends);
  for (const pattern of ['**.token', 'user.**.token', '**.user.token']) {
    const copy = redact({ user }, pattern).user;
    expect([copy.friends.get('self') === copy, printed(copy).includes('TOKEN')]).toEqual([
      true,
      false,
    ]);
  }
});

test.each([
  ["another realm's", runInNewContext("new Map([['token', 1], ['id', 2]])")],
  [
    "Vue's",
    reactive(
      new Map([
        ['token', 1],
        ['id', 2],
      ]),
    ),
  ],
])('%s map is copied', (_, held) => {
  expect([...omit({ held }, '**.token').held]).toEqual([['id', 2]]);
});

describe.each([
  ['a subclass', (entries) => new (class Cache extends Map {})(entries)],
  ["MobX's map", (entries) => observable.map(entries)],
  [
    'a map that prints itself',
    (entries) => Object.assign(new Map(entries), { [inspect.custom]: () => 'Map' }),
  ],
])('%s', (_, create) => {
  test.each([omit, mask])('throws if it has a match, and is shared if not', (redact) => {
    const held = create(ENTRIES);
    const { reason, reached } = errorOf(() => redact({ held }, '**.token'));
    expect([reason, reached]).toEqual(['unsafe', ['held']]);
    expect(redact({ held, other: 1 }, '**.other').held).toBe(held);
  });
});

test('a value that a header cannot hold throws, and is not shown', () => {
  const error = errorOf(() => updateAllIn(new Headers(ENTRIES), '**.token', () => 'a\nSECRET'));
  expect([error.reason, printed(error).includes('SECRET')]).toEqual(['unsafe', false]);
});

test('deep and endless nesting meets the limit', () => {
  const nested = (depth) =>
    Array.from({ length: depth }).reduce((held) => new Map([['a', held]]), { token: 1 });
  class Endless extends Set {
    *[Symbol.iterator]() {
      yield* [new Endless(), new Endless()];
    }
  }
  class Unfolding {
    toJSON() {
      return { a: new Unfolding(), b: new Unfolding() };
    }
  }
  expect(omit(nested(900), '**.token')).toBeInstanceOf(Map);
  for (const data of [nested(1100), new Endless(), new Unfolding()]) {
    expect(errorOf(() => omit({ data }, '**.token')).reason).toBe('limit');
  }
});
