import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { omit, pick, updateAll } from 'surepath';

const shownOf = (value) => Object.keys(omit(Object.assign(value, { gone: 1 }), 'gone'));
const fields = { id: 1, secret: 2 };

test('toJSON is called with a key, and the inspect hook with a depth and options', () => {
  const toJSON = (key) => (key === '' ? { id: 1 } : {});
  const hook = (depth, options) => (depth === Infinity && options ? { id: 1 } : {});
  expect(shownOf({ ...fields, toJSON })).toEqual(['id']);
  expect(inspect(omit({ ...fields, gone: 1, [inspect.custom]: hook }, 'gone'))).toBe('{ id: 1 }');
});

test('JSON and console.log each show what they did', () => {
  const toJSON = () => fields;
  const copy = omit({ ...fields, gone: 1, toJSON, [inspect.custom]: () => ({ id: 1 }) }, 'gone');
  expect([JSON.stringify(copy), inspect(copy)]).toEqual(['{"id":1,"secret":2}', '{ id: 1 }']);
  expect(inspect(omit(copy, 'other'))).toBe('{ id: 1 }');
});

test.each([
  ['throws', () => JSON.parse('')],
  ['gives null', () => null],
  ['hides the key', () => Object.defineProperty({}, 'id', { value: 1 })],
])('a toJSON that %s shows nothing', (_, toJSON) => {
  expect(shownOf({ ...fields, toJSON })).toEqual([]);
});

test('a toJSON that is no function is data', () => {
  expect(shownOf({ id: 1, toJSON: 'text' })).toEqual(['id', 'toJSON']);
});

test('a wildcard does not pick the method that would show the original', () => {
  const toJSON = () => ({ id: 1 });
  expect(Reflect.ownKeys(pick({ id: 1, toJSON }, '*'))).toEqual(['id']);
  expect(pick({ id: 1, toJSON }, '*', 'toJSON').toJSON).toBe(toJSON);
});

test('a wildcard picks other functions, but not the hook for console.log', () => {
  const node = { id: 1, save() {}, [inspect.custom]: () => 'node' };
  expect([Object.keys(pick(node, '*')), inspect(pick(node, '*'))]).toEqual([['id', 'save'], '{}']);
  expect([Object.keys(omit(node, 'id')), inspect(omit(node, 'id'))]).toEqual([['save'], '{}']);
});

test('a plain object is no error, whatever its tag says', () => {
  expect(omit({ [Symbol.toStringTag]: 'Error', id: 1 }, 'id')).not.toBeInstanceOf(Error);
});

test('a symbol that is not enumerable is not copied', () => {
  const [shown, hidden] = [Symbol('shown'), Symbol('hidden')];
  const node = Object.defineProperty({ id: 1, [shown]: 2 }, hidden, { value: 3 });
  expect(Reflect.ownKeys(omit(node, 'id'))).toEqual([shown]);
});

test("an error's copy keeps its stack, and a message that was listed", () => {
  const error = Object.assign(new Error(), { message: 'lost', token: 1 });
  const copied = omit(error, 'token');
  expect(copied.stack).toBe(error.stack);
  expect(Object.keys(copied)).toEqual(['message']);
});

test("an error's copy drops a class whose name is a getter", () => {
  class Coded extends Error {
    #code = 'E1';
    get name() {
      return this.#code;
    }
  }
  const copied = omit(Object.assign(new Coded(), { token: 1 }), 'token');
  expect(copied.name).toBe('E1');
  expect(copied).not.toBeInstanceOf(Coded);
});

const withToken = (Base, members) => {
  class Holder extends Base {
    #token = 'secret';
    get token() {
      return this.#token;
    }
    set token(text) {
      this.#token = text;
    }
  }
  Object.assign(Holder.prototype, members);
  return new Holder();
};

test.each([
  ['a tag', 'secret', Object, { [Symbol.toStringTag]: 'Id' }],
  ['JSON that is text', 'secret', Object, { toJSON: () => 'id' }],
  ["a blob's members", 'secret', Object, { size: 1, arrayBuffer: () => 1 }],
  ['JSON that is an object', '***', Object, { toJSON: () => ({}) }],
  ['JSON that is text, on an error', '***', Error, { toJSON: () => 'id' }],
])('below **, the getter of an instance with %s ends as %s', (_, token, Base, members) => {
  const data = { held: withToken(Base, members) };
  expect(updateAll(data, '**.token', () => '***').held.token).toBe(token);
});
