import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import * as surepath from 'surepath';
import { errorOf } from '../support/helpers.js';

const { accessorAt, toAccessor, withSeparator } = surepath;

describe('toAccessor and accessorAt', () => {
  const slash = withSeparator('/');

  test('go on from a base, with the full path', () => {
    const city = accessorAt(accessorAt(toAccessor('stops'), '[0]'), 'city');
    const trip = {};
    expect([city.path, city.get(trip), city.setIn(trip, 'a'), trip]).toEqual([
      'stops[0].city',
      undefined,
      { stops: [{ city: 'a' }] },
      {},
    ]);
    expect([city.set(trip, 'b') === trip, city.get(trip)]).toEqual([true, 'b']);
    expect(errorOf(() => city.set({ stops: [1] }, 'c'))).toMatchObject({
      path: 'stops[0].city',
      reached: ['stops', 0],
    });
  });

  test("keep each part's own separator", () => {
    const base = slash.toAccessor('a.b/c');
    expect(slash.accessorAt(base, 'd/e').path).toBe('a.b/c/d/e');
    expect(accessorAt(base, 'd.e').path).toEqual(['a.b', 'c', 'd', 'e']);
  });

  test('keep the guards', () => {
    const heir = Object.create({ shared: {} });
    expect(errorOf(() => accessorAt(toAccessor('shared'), 'x').set(heir, 1)).reason).toBe('unsafe');
  });

  test('go on from an accessor that was spread, or comes from the other build, and from no other', () => {
    const home = toAccessor('home');
    const built = createRequire(import.meta.url)('surepath').toAccessor('home');
    for (const base of [{ ...home, label: 'Home' }, built]) {
      expect(accessorAt(base, 'city').get({ home: { city: 'a' } })).toBe('a');
    }
    for (const base of ['a', {}, { ...home, set: () => 1 }, { ...home, get: built.get }]) {
      expect(errorOf(() => accessorAt(base, 'x')).reason).toBe('usage');
    }
  });
});
