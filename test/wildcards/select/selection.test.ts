import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import { omit, pick, withSeparator } from 'surepath';
import { errorOf } from '../../support/helpers.js';

describe.each(['pick', 'omit'])('%s', (name) => {
  const select = { pick, omit }[name];

  test.each([
    [5, 'Expected a path or an array of paths, got a number'],
    [undefined, 'got undefined'],
    [['a['], 'malformed'],
    [['a.__proto__'], "'__proto__' is never written"],
    [[[]], 'The root is never a match'],
  ])('refuses the paths %j', (paths, message) => {
    expect(errorOf(() => select({}, paths)).message).toContain(message);
  });

  test('takes paths and lists of paths, as lodash does', () => {
    const user = { id: 1, login: { name: 'a', password: 'x' }, 'a.b': 2, note: 3 };
    for (const paths of [
      [],
      ['id'],
      ['id', 'login.password'],
      [['id'], 'note'],
      ['id', [['a.b']], []],
    ]) {
      expect(select(user, ...paths)).toEqual(lodash[name](user, ...paths));
      expect(withSeparator('.')[name](user, ...paths)).toEqual(lodash[name](user, ...paths));
    }
    expect(errorOf(() => select(user, 'id', null)).message).toContain('got null');
    expect(errorOf(() => select(user, undefined)).message).toContain('got undefined');
  });

  test('takes another separator', () => {
    expect(withSeparator('/')[name]({ 'a.b': { c: 1, d: 2 } }, ['a.b/c'])).toEqual({
      'a.b': name === 'pick' ? { c: 1 } : { d: 2 },
    });
  });

  test('keeps an own __proto__ a key', () => {
    const result = select(JSON.parse('{"__proto__":{"a":1,"b":2}}'), ['*.a']);
    expect([Object.keys(result), result.a, result.b]).toEqual([
      ['__proto__'],
      undefined,
      undefined,
    ]);
  });
});
