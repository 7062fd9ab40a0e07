import { ObjectId } from 'bson';
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { diff, findAll, flatten, getAll, paths, set, unflatten, withSeparator } from 'surepath';
import { errorOf } from '../support/helpers.js';

describe('leaf', () => {
  const row = { lead: new ObjectId(), sum: new Decimal(1), tags: ['a'] };
  const leaf = (value) => value instanceof ObjectId || Decimal.isDecimal(value);

  test('keeps values whole', () => {
    expect(findAll(row, '**').map(({ path }) => path)).toContain('sum.d.0');
    expect(paths(row, { leaf: Array.isArray })).toEqual(['lead', 'sum', 'tags']);
    const flat = flatten(row, { leaf });
    expect(Object.keys(flat)).toEqual(['lead', 'sum', 'tags.0']);
    expect(flat.sum).toBe(row.sum);
    expect(unflatten(flat)).toStrictEqual(row);
    expect(withSeparator('/').paths({ row }, { leaf })).toEqual([
      'row/lead',
      'row/sum',
      'row/tags/0',
    ]);
  });

  test('is asked of containers only, and not of the root', () => {
    const asked = [];
    const options = { leaf: (...all) => asked.push(all) };
    expect(flatten([1, [2], new Date(0)], options)).toEqual({ 0: 1, 1: [2], 2: new Date(0) });
    expect(getAll([1, [2]], '**', options)).toEqual([1, [2]]);
    expect(asked).toEqual([[[2]], [[2]]]);
  });

  test('ends a search, by wildcard or by name', () => {
    expect(getAll(row, '**.e')).toEqual([0]);
    expect(getAll(row, '**.e', { leaf })).toEqual([]);
    expect(withSeparator('/').getAll(row, 'sum/e', { leaf })).toEqual([]);
    expect(findAll(row, '**', { leaf }).map(({ path }) => path)).toEqual([
      'lead',
      'sum',
      'tags',
      'tags.0',
    ]);
  });
});

test.each([
  () => flatten({}, { depth: 0 }),
  () => flatten({}, { depth: 1.5 }),
  () => paths({}, { depth: '2' }),
  () => paths({}, { leaf: true }),
  () => getAll({}, '*', { leaf: [] }),
  () => unflatten({}, { gaps: 'fill' }),
  () => unflatten({}, 'close'),
  () => flatten({}, Array.isArray),
  () => getAll({}, '*', 1),
  () => set({}, 'a', 1, true),
  () => diff({}, {}, ['sku']),
  () => withSeparator(',', { trim: 'yes' }),
])('case %#: a bad option is refused', (call) => {
  expect(errorOf(call)).toMatchObject({
    reason: 'usage',
    message: expect.stringContaining('The option'),
  });
});

test('the index that map passes is no option', () => {
  const rows = [{ a: { b: 1 } }, { a: { b: 2 } }];
  expect([rows.map(flatten).map(unflatten), rows.map(paths)]).toEqual([rows, [['a.b'], ['a.b']]]);
});

test('options that other code has put on Object.prototype are ignored', () => {
  Object.prototype.depth = 1;
  try {
    expect(paths({ a: { b: 1 } }, {})).toEqual(['a.b']);
  } finally {
    delete Object.prototype.depth;
  }
});
