// Programs match on these words and fields, so each refusal is pinned whole.
import { expect, test } from 'vitest';
import {
  assertPaths,
  fieldName,
  findAll,
  flatten,
  fromEnv,
  merge,
  parsePointer,
  patch,
  pick,
  set,
  setIn,
  unflatten,
  unset,
  update,
  withSeparator,
} from 'surepath';
import { Door, errorOf, nested } from '../../support/helpers.js';

test.each([
  [() => parsePointer(5), 'Expected a JSON Pointer, got a number'],
  [() => unflatten([5]), 'Expected a [path, value] pair, got a number'],
  [() => unflatten(5), 'Expected a record or pairs, got a number'],
  [() => unflatten([[[], 1]]), 'The root itself takes no value'],
  [() => merge({}, 5), 'Expected a plain object as layer 1, got a number'],
  [() => patch({}, 5), 'Expected a record of changes, got a number'],
  [() => pick({}, 5), 'Expected a path or an array of paths, got a number'],
])('argument %#, which may be input, is malformed', (action, message) => {
  expect(errorOf(action)).toMatchObject({ message, reason: 'malformed', path: [], reached: [] });
});

test.each([
  [() => flatten({}, { depth: 0 }), 'The option depth is a whole number from 1 up'],
  [() => flatten({}, { leaf: 5 }), 'The option leaf is a function, not a number'],
  [() => unflatten({}, { gaps: 'x' }), "The option gaps is 'keys' or 'close'"],
  [() => fromEnv({}, 5), 'Expected a record of variables, got a number'],
  [() => fromEnv({}, {}, 'APP'), 'The options are an object'],
  [() => fromEnv({}, {}, { separator: 5 }), 'The option separator is one or more characters'],
  [() => merge(5, {}), 'Expected a plain object as the base, got a number'],
  [() => update({ a: 1 }, 'a', 5), 'The updater is no function'],
  [() => fieldName(5), "Expected an issue's path, got a number"],
  [
    () => withSeparator(''),
    'A separator is one or more characters, without digits, brackets or backslashes',
  ],
])("argument %# is the programmer's mistake", (action, message) => {
  expect(errorOf(action)).toMatchObject({ message, reason: 'usage', path: [], reached: [] });
});

const symbol = Symbol('key');
const loop = {};
loop.self = loop;

test.each([
  [() => assertPaths({}, 'a'), 'assertPaths takes an array of paths'],
  [
    () => assertPaths({}, ['a']),
    "1 path has no value:\n  Path 'a' failed: the root is an object with no key 'a'",
  ],
  [() => findAll({ [symbol]: 1 }, [symbol]), 'No string spells a symbol; use getAll'],
  [() => flatten(loop), "Path 'self' failed: 'self' is an object that contains itself"],
  [
    () => flatten({ a: { ['k'.repeat(99_999)]: 1 } }),
    "Path 'a' failed: 'a' is an object with a path of over 100000 characters",
  ],
  [
    () => unflatten({ 'a.__proto__': 1 }),
    "Path 'a.__proto__' failed: 'a' cannot take the key '__proto__'",
  ],
  [
    () => unflatten({ 'x.a[]': 1, 'x.a.b': 2 }),
    "Path 'x.a' failed: 'x.a' is given both [] and named keys",
  ],
  [
    () => merge({}, JSON.parse('{"a":{"__proto__":1}}')),
    "Path 'a.__proto__' failed: 'a' is an object, and prototypes are never written",
  ],
  [
    () => set(Object.create({ a: { b: 1 } }), 'a.b', 2),
    "Path 'a.b' failed: 'a' is an object that is inherited",
  ],
  [
    () => setIn({ door: new Door() }, 'door.width', 1),
    "Path 'door.width' failed: 'door' is an object made by a class, which a copy would break",
  ],
  [
    () => set(Object.freeze({}), 'a', 1),
    "Path 'a' failed: the root is an object that refused the write",
  ],
])('call %# says where it stopped, and why', (action, message) => {
  expect(errorOf(action).message).toBe(message);
});

test('a walk that is stuck gives its keys as the path', () => {
  expect(errorOf(() => flatten({ a: loop })).path).toEqual(['a', 'self']);
  const layer = JSON.parse('{"a":{"__proto__":1}}');
  expect(errorOf(() => merge({}, layer)).path).toEqual(['a', '__proto__']);
  expect(errorOf(() => merge({}, nested(1001))).message).toMatch(/^Path 'n\.n\./);
});

test.each([
  [() => unset(Object.seal({ a: 1 }), 'a'), 'the key is fixed'],
  [() => patch(Object.freeze({ a: 1 }), { a: 2 }), 'the key is fixed'],
  [() => unset(Object.preventExtensions([1]), '0'), 'the array is not extensible'],
  [() => set(process.env, 'SUREPATH_GROUP.a', 1), 'it holds only text'],
])('refused write %# has a cause', (action, cause) => {
  expect(errorOf(action).cause.message).toBe(cause);
});
