import { ObjectId } from 'bson';
import { Decimal } from 'decimal.js';
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { findAll, flatten, getAll, paths, unflatten, withSeparator } from 'surepath';
import { errorOf } from './support/helpers.js';

describe('instances', () => {
  test('one without own keys is kept whole, and one with some is entered', () => {
    const [link, error] = [new URL('https://example.org/'), new Error('x')];
    const coded = Object.assign(new Error('x'), { code: 'E' });
    expect(flatten({ link, error, coded })).toStrictEqual({ link, error, 'coded.code': 'E' });
  });

  test('getters and methods are not listed', () => {
    class Box {
      width = 2;
      get area() {
        return this.width ** 2;
      }
      grow() {
        this.width++;
      }
    }
    expect(paths({ box: new Box() })).toEqual(['box.width']);
  });

  test('a Mongoose document has its fields only after toObject', () => {
    const Order = mongoose.model(
      'Order',
      new mongoose.Schema({ title: String, lines: [{ sku: String }] }),
    );
    const order = new Order({ title: 'a', lines: [{ sku: 'A1' }] });
    expect(paths(order, { depth: 1 })).not.toContain('title');
    expect(
      paths(order.toObject(), { leaf: (value) => value instanceof mongoose.Types.ObjectId }).sort(),
    ).toEqual(['_id', 'lines.0._id', 'lines.0.sku', 'title']);
  });
});

describe('leaf', () => {
  const row = { lead: new ObjectId(), sum: new Decimal(1), tags: ['a'] };
  const leaf = (value) => value instanceof ObjectId || Decimal.isDecimal(value);

  test('keeps values whole', () => {
    expect(paths(row)).toContain('sum.d.0');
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

describe('depth', () => {
  test('is the most segments', () => {
    const data = { a: { b: { c: 1 } }, list: [[1]], id: 1 };
    expect(flatten(data, { depth: 1 })).toEqual(data);
    expect(withSeparator('/').flatten(data, { depth: 2 })).toEqual({
      'a/b': { c: 1 },
      'list/0': [1],
      id: 1,
    });
    expect(paths(data, { depth: 3 })).toEqual(paths(data));
  });

  test('ends a cycle, unless it is infinite', () => {
    const node = { id: 1 };
    node.self = node;
    expect(flatten(node, { depth: 2 })).toEqual({ id: 1, 'self.id': 1, 'self.self': node });
    expect(errorOf(() => flatten(node, { depth: Infinity })).reason).toBe('cycle');
  });
});

describe('gaps', () => {
  const nest = (query, gaps) => unflatten(new URLSearchParams(query), { gaps });

  test.each([
    ['qty[48213]=2', { qty: { 48213: '2' } }, { qty: ['2'] }],
    ['qty[17]=2', { qty: { 17: '2' } }, { qty: ['2'] }],
    [
      'r[0][n]=a&r[2][n]=c',
      { r: { 0: { n: 'a' }, 2: { n: 'c' } } },
      { r: [{ n: 'a' }, { n: 'c' }] },
    ],
    ['r[1]=b&r[0]=a', { r: ['a', 'b'] }, { r: ['a', 'b'] }],
    ['r.10=b&r.9=a', { r: { 9: 'a', 10: 'b' } }, { r: ['a', 'b'] }],
    ['r["1"]=a', { r: { 1: 'a' } }, { r: { 1: 'a' } }],
    ['r[1]=a&r.n=b', { r: { 1: 'a', n: 'b' } }, { r: { 1: 'a', n: 'b' } }],
    ['[9e3]=a', { '9e3': 'a' }, { '9e3': 'a' }],
    ['[1800000000000]=b&[900000000000]=a', { 1800000000000: 'b', 900000000000: 'a' }, ['a', 'b']],
    ['r[4000000000]=a&r[77]=b', { r: { 77: 'b', 4000000000: 'a' } }, { r: ['b', 'a'] }],
    ['r[3][5]=a&r[3][5]=b', { r: { 3: { 5: ['a', 'b'] } } }, { r: [[['a', 'b']]] }],
  ])('%s, in either order', (query, asKeys, closed) => {
    const isRepeated = query.startsWith('r[3]');
    for (const pairs of isRepeated ? [query] : [query, query.split('&').reverse().join('&')]) {
      expect(nest(pairs, 'keys')).toStrictEqual(asKeys);
      expect(nest(pairs, 'close')).toStrictEqual(closed);
    }
  });

  test('[] appends to a closed array, and conflicts with ids', () => {
    expect(nest('r[]=b&r[5]=a', 'close')).toEqual({ r: ['a', 'b'] });
    expect(errorOf(() => nest('r[]=b&r[5]=a', 'keys')).reason).toBe('conflict');
    expect(withSeparator('/').unflatten({ 'r/5': 1 }, { gaps: 'close' })).toEqual({ r: [1] });
  });

  test('the refusal of a large index names the option', () => {
    expect(() => nest('qty[48213]=2')).toThrow('the option gaps');
  });
});

test.each([
  () => flatten({}, { depth: 0 }),
  () => flatten({}, { depth: 1.5 }),
  () => paths({}, { depth: '2' }),
  () => paths({}, { leaf: true }),
  () => getAll({}, '*', { leaf: [] }),
  () => unflatten({}, { gaps: 'fill' }),
])('case %#: a bad option is refused', (call) => {
  expect(errorOf(call)).toMatchObject({
    reason: 'malformed',
    message: expect.stringContaining('The option'),
  });
});

test('options that other code has put on Object.prototype are ignored', () => {
  Object.prototype.depth = 1;
  try {
    expect(paths({ a: { b: 1 } }, {})).toEqual(['a.b']);
  } finally {
    delete Object.prototype.depth;
  }
});

test('at most 256 long keys have one length', () => {
  const long = 'k'.repeat(17_000);
  const names = (count) => Array.from({ length: count }, (_, index) => `n${1000 + index}`);
  const below = (count) => ({ [long]: Object.fromEntries(names(count).map((name) => [name, 1])) });
  const pairs = (count) => names(count).map((name) => [long + name, 1]);
  expect(Object.keys(flatten(below(256)))).toHaveLength(256);
  expect(Object.keys(unflatten(pairs(256)))).toHaveLength(256);
  expect(errorOf(() => flatten(below(257))).reason).toBe('limit');
  expect(errorOf(() => unflatten(pairs(257))).reason).toBe('limit');
  expect(paths(below(2000))).toHaveLength(2000);
});
