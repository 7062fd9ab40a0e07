import { describe, expect, test, vi } from 'vitest';
import { updateAll, updateAllIn } from 'surepath';
import { Door, errorOf } from '../../support/helpers.js';

const double = (value) => value * 2;

describe.each([updateAll, updateAllIn])('%o', (change) => {
  test.each([
    [
      { l: [{ n: 1 }, {}, { n: undefined }, null, { n: 2 }] },
      'l.*.n',
      { l: [{ n: 2 }, {}, { n: undefined }, null, { n: 4 }] },
    ],
    [{ n: 1, a: [{ n: 2 }] }, '**.n', { n: 2, a: [{ n: 4 }] }],
    [{ length: 1, a: [] }, '**.length', { length: 2, a: [] }],
    [{ a: [1, 2], b: { '-1': 3 } }, 'b.-1', { a: [1, 2], b: { '-1': 6 } }],
    [{}, 'a.b', {}],
  ])('case %#: updates what is there, and creates nothing', (data, pattern, after) => {
    expect(change(structuredClone(data), pattern, double)).toStrictEqual(after);
  });

  test('goes deepest first, so that a parent has its new children', () => {
    const seen = [];
    const data = { a: { b: { c: 'c' }, d: 'd' }, e: 'e' };
    const after = change(data, '**', (value) => {
      seen.push(typeof value === 'string' ? value : Object.values(value).join(''));
      return seen.at(-1).toUpperCase();
    });
    expect([seen, after]).toEqual([['c', 'C', 'd', 'CD', 'e'], { a: 'CD', e: 'E' }]);
  });

  test('updates an object that is held twice only once', () => {
    const shared = { n: 1 };
    expect(change({ a: shared, b: [shared] }, '**.n', double)).toEqual({
      a: { n: 2 },
      b: [{ n: 2 }],
    });
  });

  test('changes nothing if the callback throws', () => {
    const data = { n: 'bad', a: { n: 1 } };
    const error = errorOf(() => change(data, '**.n', (n) => n.toFixed()));
    expect([error.reason, error.path, error.reached, data]).toEqual([
      'callback',
      '**.n',
      ['n'],
      { n: 'bad', a: { n: 1 } },
    ]);
  });
});

describe('updateAll', () => {
  test('runs no callback if a match cannot be written', () => {
    const updater = vi.fn();
    expect(
      errorOf(() => updateAll([{ n: 1 }, Object.freeze({ n: 1 })], '*.n', updater)).reason,
    ).toBe('readonly');
    expect(updater).not.toHaveBeenCalled();
  });

  test('takes its writes back if a setter throws', () => {
    const doors = [new Door(), new Door()];
    const widths = [1, -1];
    expect(errorOf(() => updateAll(doors, '*.width', () => widths.shift())).reason).toBe(
      'readonly',
    );
    expect(doors.map(({ width }) => width)).toEqual([80, 80]);
  });

  test('does not bring back what the callback removes', () => {
    const data = { a: { n: 1 }, b: { n: 1 } };
    expect(updateAll(data, '*.n', () => (delete data.b, 2))).toBe(data);
    expect(data).toEqual({ a: { n: 2 } });
  });
});

test("**.length spares an array's length at any depth", () => {
  const data = { a: { b: { length: 1, list: [1, 2] } } };
  expect(updateAll(data, '**.length', () => 0)).toEqual({ a: { b: { length: 0, list: [1, 2] } } });
});
