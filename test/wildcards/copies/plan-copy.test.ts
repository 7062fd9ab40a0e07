import { reactive } from '@vue/reactivity';
import { createDraft } from 'immer';
import { describe, expect, test } from 'vitest';
import { omit, updateAllIn } from 'surepath';
import { errorOf, nested } from '../../support/helpers.js';

function createUser() {
  const user = { token: 'TOKEN', posts: [], settings: { dark: true } };
  user.posts.push({ author: user });
  return user;
}

describe.each([
  ['omit', omit, undefined],
  ['updateAllIn', (data, pattern) => updateAllIn(data, pattern, () => '***'), '***'],
])('%s', (_, redact, left) => {
  test.each(['**.token', 'a.**.token', '**.author.token', 'b.posts.**.author.token'])(
    'with %s, a cycle leads back to the copy',
    (pattern) => {
      const user = createUser();
      const { a, b } = redact({ a: user, b: user }, pattern);
      expect([a.token, user.token]).toEqual([left, 'TOKEN']);
      expect([b === a, a.posts[0].author === a, a.settings === user.settings]).toEqual([
        true,
        true,
        true,
      ]);
    },
  );

  test('a cycle through a getter leads back to the copy', () => {
    const post = {
      get author() {
        return user;
      },
    };
    const user = { token: 'TOKEN', posts: [post] };
    const copy = redact(user, '**.author.token');
    expect([copy.token, copy.posts[0].author === copy]).toEqual([left, true]);
  });

  test('without a cycle, ** changes only its own way to an object', () => {
    const shared = { token: 'TOKEN' };
    const copy = redact({ draft: shared, saved: shared }, 'draft.**.token');
    expect([copy.draft.token, copy.saved === shared]).toEqual([left, true]);
  });

  test('**.token lists an object as often in a cycle as outside one', () => {
    const listingsFor = (isCyclic) => {
      let listings = 0;
      const row = new Proxy(
        { token: 'TOKEN', next: {} },
        { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) },
      );
      if (isCyclic) row.next.back = row;
      redact({ row }, '**.token');
      return listings;
    };
    expect(listingsFor(true)).toBe(listingsFor(false));
  });

  test("* does not go through an error's cause, and ** does", () => {
    const error = new Error('failed', { cause: { token: 'TOKEN' } });
    const tokens = ['*.token', '**.token'].map((pattern) => redact(error, pattern).cause.token);
    expect(tokens).toEqual(['TOKEN', left]);
  });

  test("**.length spares an array's length", () => {
    const { box } = redact({ box: { length: 1, list: [1, 2] } }, '**.length');
    expect([box.length, box.list]).toEqual([left, [1, 2]]);
  });

  test('a named path changes only its own place in a cycle', () => {
    const lead = { email: 'ada@example.org' };
    const team = { lead, members: [lead] };
    lead.team = team;
    const copy = redact(team, 'lead.email');
    expect([copy.lead.email, copy.members[0].email]).toEqual([left, 'ada@example.org']);
    expect(copy.lead.team).toBe(team);
  });

  test.each(['pw', 'n.*'])('%s leaves an instance that points back as it is', (path) => {
    const db = new (class {
      query() {}
    })();
    const user = { pw: 'x', n: [1], db };
    db.users = [user];
    expect(redact(user, path).db).toBe(db);
  });

  test.each(['a.token', 'a.*'])('%s does not touch a revoked proxy in another branch', (path) => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(redact({ a: { token: 1 }, b: proxy, c: [proxy] }, path).a.token).toBe(left);
  });

  const endless = () => ({
    get a() {
      return endless();
    },
    get b() {
      return { inner: endless(), other: endless(), leaves: [{}, {}] };
    },
  });
  const wrapping = (target) =>
    new Proxy(target, {
      get: (node, key) => (typeof node[key] === 'object' ? wrapping(node[key]) : node[key]),
    });
  const looped = () => {
    const org = {};
    return Object.assign(org, { members: Array.from({ length: 3000 }, () => ({ org })) });
  };

  test.each([
    ['getters', endless],
    ['getters beside much plain data', () => [looped(), looped(), { deep: [[endless()]] }]],
    ['a proxy that wraps on read, over a cycle', () => wrapping(looped())],
    ["Immer's draft of a cycle", () => createDraft(looped())],
  ])('** meets the limit in data without an end: %s', (_, create) => {
    expect(errorOf(() => redact(create(), '**.token')).reason).toBe('limit');
  });

  test('what a pattern ends at may have no end, also among many objects that getters make', () => {
    const createRow = () => ({
      get inner() {
        return { token: endless() };
      },
    });
    const rows = redact(Array.from({ length: 5000 }, createRow), '*.inner.token');
    expect(rows.at(-1).inner.token).toBe(left);
  });

  test('without a cycle, a path changes only its own way to an object', () => {
    const [shared, unrelated] = [{ token: 'TOKEN' }, createUser()];
    const copy = redact({ draft: shared, saved: shared, unrelated }, 'draft.token');
    expect([copy.draft.token, copy.saved === shared, copy.unrelated === unrelated]).toEqual([
      left,
      true,
      true,
    ]);
  });

  test('a branch that is shared may be of any depth, and its getters do not run', () => {
    const lazy = {
      get value() {
        throw new Error('ran');
      },
    };
    const data = { token: 'TOKEN', deep: nested(100_000), lazy };
    expect(redact(data, 'token').deep).toBe(data.deep);
    expect(errorOf(() => redact({ deep: data.deep }, '**.token')).reason).toBe('limit');
  });
});

test.each(
  ['**.token', '**.author.token'].flatMap((deep) => [
    ['a.name', deep],
    [deep, 'a.name'],
  ]),
)('of %s and %s, the named path stays in its own place', (...paths) => {
  const { a, b } = omit({ a: Object.assign(createUser(), { name: 'Ada' }), b: 1 }, ...paths);
  const { author } = a.posts[0];
  expect([a.name, a.token, author.name, author.token, b]).toEqual([
    undefined,
    undefined,
    'Ada',
    undefined,
    1,
  ]);
});

test.each(['token', '*', '**.token'])('omit does not run the getter that %s removes', (path) => {
  const data = {
    get token() {
      throw new Error('ran');
    },
  };
  expect(omit(data, path)).toEqual({});
});

test('an update that changes nothing gives a cyclic object itself', () => {
  const user = createUser();
  expect(updateAllIn(user, '**.token', (token) => token)).toBe(user);
});

test('the updater runs for each path to a shared object', () => {
  let next = 0;
  expect(updateAllIn(Array(2).fill({ id: 0 }), '*.id', () => ++next)).toEqual([
    { id: 1 },
    { id: 2 },
  ]);
});

test('omit lists an object as often for 30 patterns and 50 references as for one', () => {
  const listingsFor = (references, names) => {
    let listings = 0;
    const row = new Proxy(
      { key0: 1, id: 1 },
      { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) },
    );
    const patterns = Array.from({ length: names }, (_, index) => `**.key${index}`);
    expect(omit(Array(references).fill([row]), patterns).at(-1)).toEqual([{ id: 1 }]);
    return listings;
  };
  expect(listingsFor(50, 30)).toBe(listingsFor(1, 1));
});

test('** searches a large reactive list whose rows are linked', () => {
  const rows = Array.from({ length: 6000 }, () => ({ token: 'TOKEN' }));
  rows.forEach((row, index) => (row.next = rows[index + 1]));
  expect(omit(reactive(rows), '**.token').at(-2).next.token).toBeUndefined();
});

test('an object that is held twice loses what each way to it names', () => {
  const shared = { x: 1, y: 2, z: 3 };
  expect(omit({ a: shared, b: shared }, 'a.x', 'b.y', '*.z')).toEqual({ a: { y: 2 }, b: { x: 1 } });
});

test('** takes the shortest way to each of 20,000 rows that are linked to each other', () => {
  const rows = Array.from({ length: 20_000 }, () => ({ token: 'x' }));
  rows.forEach((row, index) => (row.next = rows[index + 1]));
  const [first, second] = omit(rows, '**.token');
  expect([Object.keys(first), first.next === second]).toEqual([['next'], true]);
});
