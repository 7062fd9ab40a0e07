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
    for (const base of ['a', {}]) {
      expect(errorOf(() => accessorAt(base, 'x')).message).toContain('Expected an accessor, got');
    }
  });

  test('go through the methods of a base that was made by hand', () => {
    const parsed = {
      path: 'json',
      get: ({ json }) => JSON.parse(json),
      set: (row, value) => Object.assign(row, { json: JSON.stringify(value) }),
      setIn: (row, value) => ({ ...row, json: JSON.stringify(value) }),
    };
    const [first, row] = [accessorAt(parsed, '[0].id'), { json: 'null' }];
    expect([first.path, first.setIn(row, 1), row]).toEqual([
      'json[0].id',
      { json: '[{"id":1}]' },
      { json: 'null' },
    ]);
    expect([first.set(row, 2), first.get(row)]).toEqual([{ json: '[{"id":2}]' }, 2]);
    expect(accessorAt(parsed, []).set(row, 3)).toEqual({ json: '3' });

    const frozen = Object.freeze({ home: {} });
    expect(accessorAt({ ...toAccessor('home') }, 'city').set(frozen, 'a')).toEqual({
      home: { city: 'a' },
    });
  });
});
