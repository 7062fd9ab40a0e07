import { describe, expect, test, vi } from 'vitest';
import { unsetAll, updateAll, updateAllIn, withSeparator } from 'surepath';
import { deepFreeze, Door, errorOf } from './support/helpers.js';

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
    [{ a: [1, 2] }, 'a.-1', { a: [1, 4] }],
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

test('updateAllIn takes frozen data, shares the rest, and copies no class instance', () => {
  const data = deepFreeze({ l: [{ n: 1 }, { n: 0 }] });
  expect(updateAllIn(data, 'l.*.n', double).l[1]).toBe(data.l[1]);
  expect(updateAllIn(data, '**.n', (n) => n)).toBe(data);
  expect(errorOf(() => updateAllIn([new Door()], '*.width', double)).reason).toBe('unsafe');
});

describe('unsetAll', () => {
  const list = [1, 2, 3];

  test.each([
    [{ l: [...'abcdefghijkl'] }, 'l.*', 12, { l: [] }],
    [{ l: [[1, 2], [3]] }, 'l.*.0', 2, { l: [[2], []] }],
    [{ l: [{ a: 1, b: 2 }, {}] }, 'l.*.a', 1, { l: [{ b: 2 }, {}] }],
    [{ a: [[1], { b: 2 }] }, '**', 5, {}],
    [{ a: list, b: { c: list } }, '**.0', 1, { a: [2, 3], b: { c: [2, 3] } }],
    [{ a: 1 }, 'b.*', 0, { a: 1 }],
  ])('case %#: removes each match once', (data, pattern, count, after) => {
    expect(unsetAll(data, pattern)).toBe(count);
    expect(data).toStrictEqual(after);
  });

  test('does not count what is only inherited', () => {
    expect(unsetAll([new Door()], '*.width')).toBe(0);
  });

  test('removes nothing, and keeps the order of keys, if one key is fixed', () => {
    const data = [{ a: 1, b: 2 }, Object.seal({ a: 1 })];
    expect(errorOf(() => unsetAll(data, '*.a')).reason).toBe('readonly');
    expect(JSON.stringify(data)).toBe('[{"a":1,"b":2},{"a":1}]');
  });

  test('puts an element back between the others', () => {
    const data = [[1, 2, 3], new Proxy({ 0: 'b' }, { deleteProperty: () => false })];
    expect(errorOf(() => unsetAll(data, '*.0')).reason).toBe('readonly');
    expect(data[0]).toEqual([1, 2, 3]);
  });

  test('puts back what it removed if a proxy refuses', () => {
    const create = () => [
      [1, 2],
      { 0: 'a' },
      new Proxy({ 0: 'b' }, { deleteProperty: () => false }),
    ];
    const data = create();
    expect(errorOf(() => unsetAll(data, '*.*')).reason).toBe('readonly');
    expect(data).toEqual(create());
  });
});

describe.each(['updateAll', 'updateAllIn', 'unsetAll'])('%s', (name) => {
  const write = { updateAll, updateAllIn, unsetAll }[name];

  test.each([
    [{}, '*.__proto__.x', 'unsafe'],
    [JSON.parse('{"__proto__":{"x":1}}'), '**.x', 'unsafe'],
    [{ held: Door.prototype }, '*.open', 'unsafe'],
    [Object.create({ shared: { x: 1 } }), 'shared.*', 'unsafe'],
    [{ l: [] }, '*.length', 'index'],
    [{}, [], 'malformed'],
    [{}, 'a[', 'malformed'],
  ])('refusal %#', (data, pattern, reason) => {
    expect(errorOf(() => write(data, pattern, double)).reason).toBe(reason);
  });

  test('takes another separator', () => {
    const [ours, plain] = [{ a: { n: 1 } }, { a: { n: 1 } }];
    expect(withSeparator('/')[name](ours, '*/n', double)).toEqual(write(plain, '*.n', double));
    expect(ours).toEqual(plain);
  });
});
