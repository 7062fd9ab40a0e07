import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { ObjectId } from 'bson';
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { getAll, omit, pick, unsetAll, updateAll, updateAllIn } from 'surepath';
import { errorOf } from '../../support/helpers.js';

const printed = (value) => JSON.stringify(value) + inspect(value, { depth: null });
const mask = (value, pattern) => updateAllIn(value, pattern, () => '***');

class User {
  name = 'Ada';
  hash = 'HASH';
  token = 'TOKEN';
  toJSON() {
    return { name: this.name, token: this.token, auth: `Bearer ${this.token}` };
  }
}

describe('a copy shows no more than the original', () => {
  test("what a class's toJSON hides is kept, but not listed", () => {
    const { user } = omit({ user: new User() }, '**.token');
    expect([JSON.stringify(user), { ...user }, user.hash]).toEqual([
      '{"name":"Ada"}',
      { name: 'Ada' },
      'HASH',
    ]);
  });

  test('a field that a hook for console.log masks is not printed', () => {
    class Login {
      id = 1;
      pin = 'PIN';
      token = 'TOKEN';
      [inspect.custom]() {
        return { id: this.id, pin: '***' };
      }
    }
    const copy = omit(new Login(), 'token');
    expect([inspect(copy), copy.pin]).toEqual(['{ id: 1 }', 'PIN']);
  });

  test('a field is not printed if only the hook hides it, beside one that toJSON hides too', () => {
    class Quiet extends User {
      id = 1;
      [inspect.custom]() {
        return { name: this.name };
      }
    }
    expect(printed(omit(new Quiet(), 'id'))).toBe(`{"name":"Ada","token":"TOKEN"}{ name: 'Ada' }`);
  });

  test('a copy needs no hook if the original printed every field', () => {
    const open = { id: 1, token: 2, [inspect.custom]: () => ({ id: 1, token: 2 }) };
    expect(Reflect.ownKeys(omit(open, 'token'))).toEqual(['id']);
  });

  test('a field that is not enumerable can be left out', () => {
    const account = Object.defineProperties({}, { hash: { value: 1 }, salt: { value: 2 } });
    expect(Reflect.ownKeys(omit(account, 'hash'))).toEqual(['salt']);
  });

  test('pick shows what it names beside a wildcard, listed or not', () => {
    const user = Object.defineProperty(new User(), 'salt', { value: 'SALT' });
    expect(Object.keys(pick(user, '*'))).toEqual(['name', 'token']);
    expect(Object.keys(pick(user, '*', 'hash', 'salt'))).toEqual(['name', 'hash', 'token', 'salt']);
  });

  test.each([
    ['gives a string', (key) => `Key(${key.token})`],
    ['throws', () => JSON.parse('')],
  ])('a hook for console.log that %s shows no field, and neither does the copy', (_, show) => {
    class Key {
      pin = 'PIN';
      token = 'TOKEN';
      [inspect.custom]() {
        return show(this);
      }
    }
    const copy = omit({ key: new Key() }, '**.token').key;
    expect([printed(copy), copy.pin]).toEqual(['{"pin":"PIN"}{}', 'PIN']);
  });

  test('an error that prints itself keeps its message and its cause unseen', () => {
    const error = Object.assign(new Error('HIDDEN', { cause: 'HIDDEN' }), {
      token: 1,
      [inspect.custom]: () => 'Failure',
    });
    expect(printed(omit(error, 'token'))).not.toContain('HIDDEN');
  });

  test.each([omit, mask])('a key that only toJSON shows goes too', (redact) => {
    const session = { id: 1, toJSON: () => ({ id: 1, auth: { token: 'TOKEN' } }) };
    expect(printed(redact({ session }, '**.token'))).not.toContain('TOKEN');
  });

  test('a Mongoose document throws where its copy would be empty, and names the cure', () => {
    const Account = mongoose.model('Account', new mongoose.Schema({ name: String, pw: String }));
    const account = new Account({ name: 'Ada', pw: 'x' });
    for (const copy of [
      () => omit(account, 'pw'),
      () => omit([account], '**.pw'),
      () => pick(account, '*'),
    ]) {
      expect(errorOf(copy)).toMatchObject({
        reason: 'unsafe',
        message: expect.stringContaining('toObject()'),
      });
    }
    expect(Object.keys(omit(account.toObject(), 'pw')).sort()).toEqual(['_id', 'name']);
    expect(omit({ account, pw: 1 }, 'pw').account).toBe(account);
    expect(pick(account, 'name')).toEqual({ name: 'Ada' });
  });

  test.each([
    ['omit with **', (list) => omit({ list }, '**.t').list],
    ['omit with an index', (list) => omit(list, '0')],
    ['omit of nothing', (list) => omit(list, '9')],
    ['pick', (list) => pick({ list }, 'list.*').list],
  ])('%s keeps the elements that an array does not show, unseen', (_, copyOf) => {
    class Counted extends Array {
      toJSON() {
        return { length: this.length };
      }
      [inspect.custom]() {
        return { length: this.length };
      }
    }
    const copy = copyOf(Counted.of({ t: 1 }, { id: 'HIDDEN' }));
    expect([printed(copy), copy.at(-1)]).toEqual(['[][]', { id: 'HIDDEN' }]);
  });

  test('an array shows the elements that it showed, wherever they have moved', () => {
    const list = Object.assign([{ n: 1 }, { n: 2 }, { n: 3 }], { toJSON: () => list.slice(0, 2) });
    expect(JSON.stringify([omit(list, '0'), mask(list, '*.n')])).toBe(
      '[[{"n":2}],[{"n":"***"},{"n":"***"}]]',
    );
  });

  test('a toJSON of its own, which may hold on to the original, is not copied', () => {
    const session = { id: 1, token: 'TOKEN', toJSON: () => ({ id: 1, token: session.token }) };
    expect(printed([omit(session, 'token'), mask(session, 'token')])).not.toContain('TOKEN');
    expect(JSON.stringify(mask(session, 'token'))).toBe('{"id":1,"token":"***"}');
  });

  test('a key that is not enumerable stays hidden, and whole', () => {
    const data = Object.defineProperties(
      { id: 1 },
      { db: { value: { host: 'a', token: 1 } }, note: { value: 'n' } },
    );
    for (const copy of [omit(data, 'db.token'), mask(data, 'db.token'), omit(data, '**.token')]) {
      expect([Object.keys(copy), copy.db.host, copy.note]).toEqual([['id'], 'a', 'n']);
      expect(copy.db.token).not.toBe(1);
    }
  });

  test("pick's * lists what was shown, and a name shows its key", () => {
    const picked = pick({ user: new User() }, 'user.*').user;
    expect([Object.keys(picked), picked.hash]).toEqual([['name', 'token'], 'HASH']);
    expect([pick(new User(), 'hash'), pick(new Error('lost'), 'message')]).toEqual([
      { hash: 'HASH' },
      { message: 'lost' },
    ]);
  });
});

describe("a copy's JSON has what the original's had", () => {
  class Member {
    name = 'Ada';
    token = 'TOKEN';
    at = new Date(0);
    tags = ['a'];
    id = new ObjectId('0'.repeat(24));
    card = { last: '4242', number: 'HIDDEN' };
    phone = 'HIDDEN';
    toJSON() {
      const { name, token, at, tags, id, card } = this;
      const converted = { at: at.toISOString(), tags: [...tags], id: String(id) };
      return { name, token, ...converted, card: { last: card.last }, phone: '***' };
    }
  }
  const json = { name: 'Ada', at: new Date(0).toISOString(), tags: ['a'], id: '0'.repeat(24) };
  const jsonOf = (value) => JSON.parse(JSON.stringify(value));

  test.each(['token', '**.token'])('less %s, and less what toJSON masks', (path) => {
    const member = new Member();
    const copy = omit(member, path);
    expect([jsonOf(copy), copy.at, copy.phone]).toEqual([json, member.at, 'HIDDEN']);
  });

  test('also where nothing matches, and in pick', () => {
    for (const copy of [omit(new Member(), 'other'), pick(new Member(), '*')]) {
      expect(jsonOf(copy)).toEqual({ ...json, token: 'TOKEN' });
    }
  });

  test("also an error's message, which is not enumerable", () => {
    class Failure extends Error {
      token = 'TOKEN';
      toJSON() {
        return { name: this.name, message: this.message };
      }
    }
    expect(jsonOf(omit(new Failure('lost'), 'token'))).toEqual({ name: 'Error', message: 'lost' });
  });
});

describe('a value object', () => {
  const cases = [
    [new URL('https://example.org/a'), 'password'],
    [new ObjectId(), 'id'],
    [new File([], 'a.txt'), 'name'],
  ];

  test.each(cases)('%o is not taken apart for its %s', (value, key) => {
    const before = printed(value);
    for (const pattern of [`**.${key}`, `*.${key}`]) {
      expect(omit({ value }, pattern).value).toBe(value);
      expect(mask({ value }, pattern).value).toBe(value);
    }
    expect(omit(value, `**.${key}`)).toBe(value);
    expect(pick({ value }, `*.${key}`)).toEqual({ value: {} });
    updateAll({ value }, `**.${key}`, () => 'x');
    expect([unsetAll({ value }, `**.${key}`), printed(value)]).toEqual([0, before]);
  });

  test('still has that member for a read, and for a path that names its way there', () => {
    const rows = [{ link: new URL('https://example.org/#top') }];
    expect(getAll(rows, '**.hash')).toEqual(['#top']);
    expect(updateAll(rows, '*.link.hash', () => '')[0].link.href).toBe('https://example.org/');
  });

  test("is not a class whose JSON is an object, so that one's getter is removed", () => {
    class Account {
      #token = 'TOKEN';
      get token() {
        return this.#token;
      }
      toJSON() {
        return { token: this.#token };
      }
    }
    expect(printed(omit([new Account()], '**.token'))).not.toContain('TOKEN');
  });
});

describe.each([
  ['omit', omit],
  ['updateAllIn', mask],
])('%s on an error', (_, redact) => {
  class HttpError extends TypeError {
    status = 500;
  }
  class Guarded extends RangeError {
    #name = 'Guarded';
    get name() {
      return this.#name;
    }
  }

  test.each([
    [new Error('lost'), Error],
    [new HttpError('lost'), HttpError],
    [new Guarded('lost'), RangeError],
    [new DOMException('lost', 'AbortError'), Error],
    [runInNewContext("new Error('lost')"), Error],
  ])('%o keeps its name, message and stack', (error, type) => {
    for (const token of [undefined, 'TOKEN']) {
      const copy = redact(Object.assign(error, token && { token }), '**.token');
      expect([copy.name, copy.message, copy.stack, copy.status]).toEqual([
        error.name,
        'lost',
        error.stack,
        error.status,
      ]);
      expect(token ? copy : new type()).toBeInstanceOf(type);
      expect(printed(copy)).not.toContain('TOKEN');
      expect(JSON.stringify(copy)).not.toContain('lost');
    }
  });

  test.each([
    new Error('x', { cause: { token: 'TOKEN', id: 'kept' } }),
    new AggregateError([new Error('y', { cause: { token: 'TOKEN', id: 'kept' } })]),
    Object.assign(new Error('x'), { [Symbol('state')]: { token: 'TOKEN', id: 'kept' } }),
  ])('case %#: searches what is printed but not listed', (error) => {
    const text = printed(redact({ error }, '**.token'));
    expect([
      text.includes('TOKEN'),
      text.includes('kept'),
      printed(error).includes('TOKEN'),
    ]).toEqual([false, true, true]);
    expect(getAll({ error }, '**.token')).toEqual([]);
  });
});
