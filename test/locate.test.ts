import { describe, expect, test } from 'vitest';
import { assertPaths, getOrThrow, locate } from 'surepath';
import { createInfo, errorOf } from './support/helpers.js';

const info = createInfo();

describe('locate', () => {
  test('gives the parent and the key', () => {
    const place = locate(info, 'Gen.chapters');
    expect(place).toEqual({ found: true, value: 50, parent: info.Gen, key: 'chapters' });
    expect(place.parent).toBe(info.Gen);
    expect(locate(['a', 'b'], '-1').key).toBe(1);
    expect(locate(info, [])).toEqual({
      found: true,
      value: info,
      parent: undefined,
      key: undefined,
    });
  });

  test('says how far it got', () => {
    expect(locate(info, 'Exod.after.x')).toEqual({
      found: false,
      reached: ['Exod'],
      value: info.Exod,
      key: 'after',
      reason: 'missing',
    });
    expect(locate(info, 'Gen.name.x')).toEqual({
      found: false,
      reached: ['Gen', 'name'],
      value: 'Genesis',
      key: 'x',
      reason: 'leaf',
    });
  });
});

describe('getOrThrow', () => {
  test('returns any value but undefined', () => {
    expect([null, 0, '', false].map((a) => getOrThrow({ a }, 'a'))).toEqual([null, 0, '', false]);
  });

  test.each([
    [{ a: { b: null } }, 'a.b.c', 'leaf', ['a', 'b'], 'c', "'a.b' is null"],
    [{ a: 'secret' }, 'a.b', 'leaf', ['a'], 'b', "'a' is a string"],
    [{ a: new Date() }, 'a.b', 'leaf', ['a'], 'b', "'a' is a Date"],
    [{ a: { b: 'secret' } }, 'a.c', 'missing', ['a'], 'c', "'a' is an object with no key 'c'"],
    [{ a: ['secret'] }, ['a', 3], 'missing', ['a'], 3, "'a' is an array with no key '3'"],
    [
      { a: { b: undefined } },
      'a.b',
      'missing',
      ['a'],
      'b',
      "'a' is an object whose 'b' is undefined",
    ],
    [undefined, 'a', 'leaf', [], 'a', 'the root is undefined'],
    [undefined, [], 'missing', [], undefined, 'the root is undefined'],
  ])('case %#: names the level and no value', (data, path, reason, reached, key, message) => {
    const error = errorOf(() => getOrThrow(data, path));
    expect(error).toMatchObject({ path, reason, reached, key });
    expect(error.message).toContain(message);
    expect(error.message + JSON.stringify(error)).not.toContain('secret');
  });
});

describe('assertPaths', () => {
  const config = { db: { host: 'secret', port: undefined, user: null } };

  test('passes when every path has a value', () => {
    expect(() => assertPaths(config, ['db.host', ['db', 'user']])).not.toThrow();
  });

  test('lists every path without one', () => {
    const error = errorOf(() => assertPaths(config, ['db.port', 'db.host', 'mail.from']));
    expect(error.message.split('\n')).toEqual([
      '2 paths have no value:',
      expect.stringContaining("'db.port'"),
      expect.stringContaining("'mail.from'"),
    ]);
    expect(error).toMatchObject({ path: 'db.port', reason: 'missing' });
    expect(error.cause.map(({ path }) => path)).toEqual(['db.port', 'mail.from']);
  });

  test('refuses bad paths', () => {
    expect(errorOf(() => assertPaths(config, 'db.host')).reason).toBe('malformed');
    expect(errorOf(() => assertPaths(config, ['db.port', 'db['])).reason).toBe('malformed');
  });
});
