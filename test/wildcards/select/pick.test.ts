import { describe, expect, test } from 'vitest';
import { pick } from 'surepath';
import { deepFreeze, Door, errorOf } from '../../support/helpers.js';

const symbol = Symbol('key');

describe('pick', () => {
  test.each([
    [{ a: { b: 1, c: 2 }, d: 3 }, ['a.b', ['d']], { a: { b: 1 }, d: 3 }],
    [{ a: { b: 1, c: 2 } }, ['a.b', 'a'], { a: { b: 1, c: 2 } }],
    [{ a: { b: 1 }, b: { a: 1 } }, ['a.x', 'b.b'], { a: {}, b: {} }],
    [{ a: null, b: undefined }, ['a.x', 'b.x', 'c.x'], { a: null, b: undefined }],
    [{ a: undefined }, ['a'], { a: undefined }],
    [{ a: 'secret', on: new Date() }, ['a.b', 'on.b'], {}],
    [{ l: [{ a: 1, b: 2 }, { b: 3 }, null, 'secret'] }, ['l.*.a'], { l: [{ a: 1 }, {}, null, {}] }],
    [{ l: [{ a: 1, b: 2, c: 3 }] }, ['l[*].a', 'l.*.b'], { l: [{ a: 1, b: 2 }] }],
    [{ l: [{ name: 1 }] }, ['l.name'], {}],
    [{ l: [{ a: 1 }], o: { a: 2 } }, ['*.a'], { o: { a: 2 } }],
    [{ l: [{ a: 1 }] }, ['l.name', 'l.*.a'], { l: [{ a: 1 }] }],
    [[[1], { a: 1 }], ['*.a'], [[], { a: 1 }]],
    [
      { x: { a: 1, b: 2 }, y: { a: 3, b: 4 }, n: 5 },
      ['*.a', 'y.b'],
      { x: { a: 1 }, y: { a: 3, b: 4 } },
    ],
    [[{ a: 1, b: 2 }], ['*.a'], [{ a: 1 }]],
    [
      { '*': 1, b: 2, 404: 3, length: 4, [symbol]: 5 },
      ['\\*', '[404]', 'length', [symbol]],
      { '*': 1, 404: 3, length: 4, [symbol]: 5 },
    ],
    [new Door(), ['width', 'frame.colour', 'toString'], { width: 80, frame: { colour: 'red' } }],
    [{ a: 1 }, [], {}],
    [null, ['a'], null],
  ])('case %#', (data, paths, picked) => {
    expect(pick(deepFreeze(data), paths)).toStrictEqual(picked);
  });

  test('shares what it picks whole', () => {
    const data = { a: { b: [] } };
    expect(pick(data, ['a.b']).a.b).toBe(data.a.b);
  });

  test.each([
    [{ a: { l: [1] } }, ['a.l.0'], "'a.l' is an array, of which pick takes only *", 'index'],
    [{ l: [1] }, ['l.*', 'l.length'], 'pick takes only *', 'index'],
    [{}, ['**.a'], 'pick takes no **', 'malformed'],
    [5, ['a'], 'the root is a number, which has no paths to pick', 'leaf'],
  ])('refusal %#', (data, paths, message, reason) => {
    expect(errorOf(() => pick(data, paths))).toMatchObject({
      reason,
      message: expect.stringContaining(message),
    });
  });
});

test('an empty spread picks nothing, and undefined is no path', () => {
  expect(pick({ id: 1 }, ...[])).toEqual({});
  expect(errorOf(() => pick({ id: 1 }, undefined)).reason).toBe('malformed');
});
