import { expect, test } from 'vitest';
import { flatten, get, getOrThrow, set, unflatten, unset, update, withSeparator } from 'surepath';
import { errorOf, nested } from '../../support/helpers.js';

const messageOf = (action) => errorOf(action).message;
const fromQuery = (query) => () => unflatten(new URLSearchParams(query));

const withKey = (key) => [
  () => getOrThrow({}, [key]),
  () => getOrThrow({ [key]: undefined }, [key]),
  () => set([], [key], 1),
  () => set({ [key]: 1 }, [key, key], 1),
  () => get({}, `${key.slice(0, 99_000)}[`),
  () =>
    unflatten([
      [[key], 1],
      [[key, key], 1],
    ]),
];

test.each([
  ['a huge key', 'k'.repeat(5e6)],
  ['line breaks', 'a\nERROR b\r\u2028\u2029\u0085\u001b[0m'],
  ['a JSON body', '{"password" : "hunter2","mail":"a@example.org","tags":["x"]}'],
])('a message about %s is one short line', (_, key) => {
  for (const action of withKey(key)) {
    const message = messageOf(action);
    expect(message.length).toBeLessThan(400);
    expect(message).toMatch(/^[ -~…]+$/);
    expect(message).not.toContain('hunter2');
  }
});

test('a JSON body that is taken for a form does not reach the log', () => {
  const body = '{"mail":"a@example.org","password":"hunter2","tags":[],"more":1}';
  expect(messageOf(fromQuery(body))).toBe('Path is malformed at position 52: {"mail"…');
});

test('a message about a long path is short', () => {
  expect(messageOf(() => flatten(nested(1001))).length).toBeLessThan(400);
});

test.each([
  [() => getOrThrow({}, 'a.b'), "Path 'a.b' failed: the root is an object with no key 'a'"],
  [() => getOrThrow({}, 'a\\.b'), "Path 'a\\.b' failed: the root is an object with no key 'a.b'"],
  [() => getOrThrow(1, ['a\\', 'b']), "Path 'a\\\\.b' failed: the root is a number"],
  [() => getOrThrow(1, 'a\nb'), "Path 'a%0Ab' failed: the root is a number"],
  [
    () => withSeparator('/').getOrThrow(1, 'a.b/c\\/d'),
    "Path 'a.b/c\\/d' failed: the root is a number",
  ],
  [() => getOrThrow(new Error('x'), 'a'), "Path 'a' failed: the root is an Error with no key 'a'"],
  [() => getOrThrow(new URL('a:b'), 'a'), "Path 'a' failed: the root is a URL with no key 'a'"],
  [() => getOrThrow(async () => 1, 'a'), "Path 'a' failed: the root is a function"],
  [() => get({}, ['a', undefined]), 'Path is not a string or key list: position 1 is undefined'],
  [() => getOrThrow(undefined, []), 'The call failed: the root is undefined'],
  [
    () => set({}, [], 1),
    'The call failed: the root is an object that cannot be replaced or removed',
  ],
  [() => unset([], []), 'The call failed: the root is an array that cannot be replaced or removed'],
  [() => flatten(5), 'The call failed: the root is a number, which has no paths to list'],
  [
    () => update({}, 'a', JSON.parse),
    "Path 'a' failed: 'a' is undefined, on which the callback threw",
  ],
  [fromQuery('t=a&t[]=b'), "Path 't' failed: 't' is given both a value and []"],
  [fromQuery('t[]=b&t=a'), "Path 't' failed: 't' is given both a value and []"],
  [fromQuery('t=a&t.u[]=b'), "Path 't.u' failed: 't' is given both a value and keys below it"],
  [fromQuery('t.u=b&t=a'), "Path 't' failed: 't' is given both a value and keys below it"],
])('case %#: says what is true', (action, message) => {
  expect(messageOf(action)).toBe(message);
});
