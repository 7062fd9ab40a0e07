import { ObjectId } from 'bson';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromPairs } from 'surepath';
import { deepFreeze, errorOf } from '../../support/helpers.js';
import { inEachLibrary } from '../../support/libraries.js';

const [a, b, c] = [...'abc'].map((id) => ({ id, qty: 1, note: `of ${id}` }));
const Row = z.object({ id: z.string(), qty: z.int(), note: z.string() });
const Order = z.object({ rows: z.array(Row) });
const post = (query, rows = [a, b], shape = Order, options = {}) =>
  fromPairs(shape, new URLSearchParams(query), { base: deepFreeze({ rows }), ...options }).rows;

describe.each([
  ...inEachLibrary({
    Zod: Order.shape,
    Valibot: { rows: v.array(v.object({ id: v.string(), qty: v.number(), note: v.string() })) },
    ArkType: { rows: [{ id: 'string', qty: 'number', note: 'string' }, '[]'] },
  }),
  ['a template', { rows: [a] }],
])('with %s', (_, shape) => {
  const two = { ...b, qty: 2 };

  test.each([
    ['rows[0][id]=b&rows[0][qty]=2', [a, two]],
    ['rows[7][qty]=2&rows[7][id]=b', [a, two]],
    ['rows[0][id]=b&rows[1][id]=a', [a, b]],
    ['rows[0][id]=a&rows[1][qty]=2', [a, two]],
    ['rows[2][id]=x&rows[3][id]=y', [a, b, { id: 'x' }, { id: 'y' }]],
    ['rows[0][id]=&rows[0][qty]=5', [a, b, { qty: 5 }]],
    ['rows[0][id]=b&rows[2][qty]=5', [a, b, { qty: 5 }]],
    ['rows[0][id]=b&rows[0][qty]=2&rows[]=', [two]],
    ['rows[]=&rows[9][id]=a&rows[4][id]=b', [b, a]],
    ['rows[0][id]=x&rows[1][qty]=5&rows[2][id]=a&rows[]=', [{ id: 'x' }, { qty: 5 }, a]],
    ['rows[0][id]=a&rows[1][id]=&rows[1][qty]=&rows[]=', [a]],
    ['rows[]=', []],
  ])('%s', (query, rows) => {
    expect(post(query, [a, b], shape)).toStrictEqual(rows);
  });

  test.each([
    ['rows[0][id]=x', 'index', 'a new row goes at index 2'],
    ['rows[3][id]=x', 'index', 'a new row goes at index 2'],
    ['rows[0][id]=a&rows[1][id]=a', 'conflict', "another row's id"],
    ['rows[0][id]=x&rows[1][id]=x&rows[]=', 'conflict', "another row's id"],
    ['rows[0][id]=b&rows[1][qty]=2', 'conflict', 'send the id of every row'],
  ])('%s throws', (query, reason, message) => {
    const error = errorOf(() => post(query, [a, b], shape));
    expect([error.reason, error.message]).toEqual([reason, expect.stringContaining(message)]);
  });
});

test('a row that only moves stays the same object, and so does an id that is an instance', () => {
  const rows = [1, 2].map((qty) => ({ _id: new ObjectId(), qty }));
  const shape = z.object({ rows: z.array(z.object({ _id: z.string(), qty: z.int() })) });
  const query = `rows[0][_id]=${rows[1]._id}&rows[0][qty]=5&rows[1][_id]=${rows[0]._id}&rows[]=`;
  const [edited, moved] = fromPairs(shape, new URLSearchParams(query), { base: { rows } }).rows;
  expect([edited._id === rows[1]._id, edited.qty, moved === rows[0]]).toEqual([true, 5, true]);
});

test('an id may be a number under a named key, also in nested rows', () => {
  const part = { no: 0, n: 0 };
  const shape = { rows: [{ no: 0, parts: [part] }] };
  const rows = [7, 8].map((no) => ({ no, parts: [part, { no: 1, n: 0 }] }));
  const query = 'rows[0][no]=8&rows[0][parts][0][no]=1&rows[0][parts][0][n]=5';
  expect(post(query, rows, shape, { id: 'no' })).toEqual([
    rows[0],
    { no: 8, parts: [part, { no: 1, n: 5 }] },
  ]);
});

test('repeated ids never choose a row', () => {
  for (const query of ['rows[0][id]=b', 'rows[1][id]=b&rows[]=']) {
    expect(errorOf(() => post(query, [a, b, b])).message).toContain('distinct ids');
  }
  expect(post('rows[2][id]=b&rows[2][qty]=2', [a, b, b])).toEqual([a, b, { ...b, qty: 2 }]);
});

test('in a whole list, a row without an id takes nothing from the row at its index', () => {
  expect(post('rows[0][qty]=2&rows[]=', [{ qty: 1, note: 'x' }])).toEqual([{ qty: 2 }]);
});

test('rows that may be null can be the whole list too', () => {
  const shape = z.object({ rows: z.array(Row.nullable()) });
  expect(post('rows[0][id]=b&rows[]=', [a, b], shape)).toEqual([b]);
});

test('an argument sets an id like any other value', () => {
  expect(fromPairs(Order, ['rows.0.id=x'], { base: { rows: [a] } }).rows).toEqual([
    { ...a, id: 'x' },
  ]);
});

test('parsed rows send their ids too', () => {
  const read = (input) => fromPairs(Order, input, { base: { rows: [a, b, c] } }).rows;
  const sent = { id: 'c', qty: '2' };
  expect(read({ rows: { 0: sent } })).toEqual([a, b, { ...c, qty: 2 }]);
  expect(read({ 'rows[]': [sent, { id: 'a' }] })).toEqual([{ ...c, qty: 2 }, a]);
});

test('a row that sends only _id is found by it, although the stored rows have an id too', () => {
  const rows = [a, b].map((row) => ({ ...row, _id: row.id.toUpperCase() }));
  expect(post('rows[0][_id]=B&rows[0][qty]=2', rows, { rows })).toEqual([
    rows[0],
    { ...rows[1], qty: 2 },
  ]);
});

test('two new rows may follow a stored one, but not with one id', () => {
  const adding = (last) => post(`rows[2][id]=x&rows[3][id]=${last}`).map(({ id }) => id);
  expect(adding('y')).toEqual([...'abxy']);
  expect(errorOf(() => adding('x')).reason).toBe('conflict');
});

test('a row without an id at the next index is appended, before one with a blank id', () => {
  const rows = post('rows[0][id]=b&rows[2][qty]=3&rows[3][id]=&rows[3][qty]=4');
  expect(rows.map(({ qty }) => qty)).toEqual([1, 1, 3, 4]);
});
