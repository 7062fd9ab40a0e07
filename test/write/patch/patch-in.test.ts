import { describe, expect, test } from 'vitest';
import { patchIn } from 'surepath';
import { Door, errorOf } from '../../support/helpers.js';

describe('patchIn', () => {
  test('shares what it does not change', () => {
    const before = { user: { name: 'a', age: 1 }, tags: [] };
    const after = patchIn(before, { 'user.name': 'b', 'user.age': 2, 'user.nick': 'c' });
    expect([{ ...after.user }, after.tags === before.tags]).toEqual([
      { name: 'b', age: 2, nick: 'c' },
      true,
    ]);
  });

  test('gives the object itself if nothing changes', () => {
    const data = { a: { b: 1 } };
    expect(patchIn(data, { 'a.b': 1 })).toBe(data);
  });

  test('keeps apart two paths to one object', () => {
    const shared = {};
    expect(patchIn({ a: shared, b: shared }, { 'a.x': 1, 'b.y': 2 })).toEqual({
      a: { x: 1 },
      b: { y: 2 },
    });
  });

  test('refuses to copy a class instance', () => {
    expect(errorOf(() => patchIn(new Door(), { width: 1 })).reason).toBe('unsafe');
  });
});
