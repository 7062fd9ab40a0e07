import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { createInfo, errorOf } from '../support/helpers.js';

const { view } = surepath;

describe('view', () => {
  test('reads and writes its object', () => {
    const info = createInfo();
    const { get, getOrThrow, has, set, trySet, update, unset } = view(info);
    expect([
      get('Gen.name'),
      get('Exod.after', 'none'),
      getOrThrow(['Gen', 'chapters']),
      has('Lev'),
    ]).toEqual(['Genesis', 'none', 50, false]);
    expect(set('Gen.name', 'G')).toBe(info);
    expect(update('Gen.chapters', (count) => count + 1)).toBe(info);
    expect([trySet('Lev.name', 'L'), trySet('Exod.name', 'E'), unset('Gen.after')]).toEqual([
      false,
      true,
      true,
    ]);
    expect(info).toEqual({ Gen: { name: 'G', chapters: 51 }, Exod: { name: 'E', chapters: 40 } });
  });

  test('a scope is live, and is created by a write', () => {
    const config = {};
    const first = view(config).at('db').at('hosts[0]');
    expect(first.get('name')).toBeUndefined();
    expect(first.set('name', 'a')).toEqual({ name: 'a' });
    expect(config).toEqual({ db: { hosts: [{ name: 'a' }] } });
    config.db = { hosts: [{ name: 'b' }] };
    expect(first.get([])).toEqual({ name: 'b' });
  });

  test("a scope's errors give the full path", () => {
    const db = view({ db: { tls: null } }).at('db');
    const error = errorOf(() => db.at('tls').getOrThrow('key'));
    expect(error).toMatchObject({ path: 'db.tls.key', reached: ['db', 'tls'], key: 'key' });
    expect(error.message).toContain("'db.tls' is null");
    expect(errorOf(() => db.getOrThrow('[0]')).path).toBe('db[0]');
    expect(errorOf(() => db.getOrThrow(['a.b'])).path).toEqual(['db', 'a.b']);
  });

  test('a scope keeps the guards and limits', () => {
    expect(errorOf(() => view({}).at('__proto__').set('x', 1)).reason).toBe('unsafe');
    expect(errorOf(() => view({}).at('a[')).reason).toBe('malformed');
    expect(errorOf(() => view({}).at(Array(1000).fill('a')).get('a')).reason).toBe('limit');
  });
});
