// What real servers hand over.
import { once } from 'node:events';
import { parse } from 'node:querystring';
import express from 'express';
import express4 from 'express-4';
import qs from 'qs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromPairs } from 'surepath';
import { deepFreeze, errorOf, nested, problemsOf } from '../../support/helpers.js';

const Search = z.object({
  page: z.object({ size: z.int(), from: z.int() }).partial(),
  gift: z.boolean(),
  name: z.string(),
  ids: z.array(z.int()),
  rows: z.array(z.object({ id: z.int(), text: z.string(), tags: z.array(z.int()) })),
  meta: z.unknown(),
});
const stored = deepFreeze({ rows: [1, 2, 3].map((id) => ({ id, text: 'old' })) });
const EDITED = [...stored.rows.slice(0, 2), { id: 3, text: 'x' }];

describe.each([
  ['Express 4', express4],
  ['Express 5', express],
])('%s', (_, framework) => {
  let server;
  beforeAll(async () => {
    const answer = (base) => (request, response) => {
      try {
        const input = request.method === 'GET' ? request.query : request.body;
        response.json(fromPairs(Search, input, { base }));
      } catch (error) {
        response.json(error.message);
      }
    };
    const app = framework().get('/query', answer());
    for (const [name, extended] of Object.entries({ flat: false, nested: true })) {
      app.post(`/${name}`, framework.urlencoded({ extended }), answer());
      app.post(`/${name}-edit`, framework.urlencoded({ extended }), answer(stored));
    }
    await once((server = app.listen(0, '127.0.0.1')), 'listening');
  });
  afterAll(() => server.close());

  async function send(route, query) {
    const url = `http://127.0.0.1:${server.address().port}/${route}`;
    const form = { method: 'POST', body: new URLSearchParams(query) };
    return (await (route === 'query' ? fetch(`${url}?${query}`) : fetch(url, form))).json();
  }

  describe.each(['query', 'flat', 'nested'])('as a %s', (route) => {
    const many = Array.from({ length: 150 }, (_, index) => index);

    test.each([
      ['page[size]=5&page[from]=', { page: { size: 5 } }],
      ['page[size]=5&page.from=1', { page: { size: 5, from: 1 } }],
      ['gift=false&gift=on', { gift: true }],
      ['ids=1', { ids: [1] }],
      ['ids[]=1&ids[]=&ids[]=2', { ids: [1, null, 2] }],
      [many.map((id) => `ids[${id}]=${id}`).join('&'), { ids: many }],
      [
        'rows[7][id]=2&rows[7][tags][]=3&rows[1][id]=1',
        { rows: [{ id: 1 }, { id: 2, tags: [3] }] },
      ],
      ['rows[500][id]=1', { rows: [{ id: 1 }] }],
      ['rows[0][id]=', {}],
    ])('case %# is converted', async (query, values) => {
      expect(await send(route, query)).toEqual(values);
    });

    test.each([
      ['page[size]=5&page[szie]=1', "did you mean 'page.size'?"],
      ['rows[0][txet]=a', "did you mean 'rows.0.text'?"],
      ['page[size]=many', 'must be an integer'],
      ['name[$ne]=', 'is no known path'],
      ['name=a&name[$ne]=', 'is no known path'],
    ])('%s is refused', async (query, message) => {
      expect(await send(route, query)).toContain(message);
    });
  });

  test('a flat form edits one row, and a nested one, whose index is lost, is refused', async () => {
    expect(await send('flat-edit', 'rows[2][text]=x')).toEqual({ rows: EDITED });
    expect(await send('nested-edit', 'rows[2][text]=x')).toContain('extended: false');
  });
});

test.each([
  { rows: [{ id: '3', text: 'x' }] },
  { ids: ['7'] },
  { ids: [7] },
  { meta: { list: ['X'] } },
])('over stored elements, the parsed %j throws', (input) => {
  const base = { ...stored, ids: [1, 2], meta: { list: ['a', 'b'] } };
  expect(errorOf(() => fromPairs(Search, input, { base })).reason).toBe('index');
  const empty = { rows: [], ids: [] };
  expect(fromPairs(Search, input, { base: empty })).toMatchObject(fromPairs(Search, input));
});

test('over a base, a name in [] has the whole list, and a sparse array has its indices', () => {
  const read = (input) => fromPairs(Search, input, { base: stored }).rows;
  expect(read({ 'rows[]': [{ id: '3', text: 'x' }, { text: 'new' }] })).toEqual([
    { id: 3, text: 'x' },
    { text: 'new' },
  ]);
  expect(read({ rows: [] })).toEqual([]);
  expect(fromPairs(Search, { 'ids[]': [7, 8] }, { base: { ids: [1] } }).ids).toEqual([7, 8]);
  expect(read(qs.parse('rows[2][text]=x', { allowSparse: true }))).toEqual(EDITED);
  expect(read({ rows: { 2: { text: 'x' } } })).toEqual(EDITED);
});

test('an array for one value is its repeated pairs, with a template too', () => {
  expect(fromPairs({ gift: false }, parse('gift=false&gift=on'))).toEqual({ gift: true });
});

test('what the shape does not describe stays the same object', () => {
  const meta = { a: '', list: ['1'] };
  expect(fromPairs(Search, { meta }).meta).toBe(meta);
  expect(fromPairs({ meta: null }, { meta: meta.list }).meta).toBe(meta.list);
});

test('values that are no strings stay, and an object for a list is one row', () => {
  const input = deepFreeze({ page: { size: 5, from: undefined }, rows: { id: '1' }, name: null });
  expect(fromPairs(Search, input)).toStrictEqual({
    page: { size: 5 },
    rows: [{ id: 1 }],
    name: null,
  });
});

test('an unknown key is ignored on request, and __proto__ never passes', () => {
  const input = JSON.parse('{"page":{"size":"1","__proto__":{"admin":true}}}');
  expect(problemsOf(() => fromPairs(Search, input))).toEqual([
    "unsafe: 'page.__proto__' has the key '__proto__'",
  ]);
  expect(JSON.stringify(fromPairs(Search, input, { unknown: 'ignore' }))).toBe(
    '{"page":{"size":1}}',
  );
});

test('nesting is followed to the limit of a path, and a cycle meets it', () => {
  const Tree = z.object({
    get n() {
      return Tree.or(z.array(Tree)).or(z.int());
    },
  });
  expect(JSON.stringify(fromPairs(Tree, nested(1000, '1')))).toBe(JSON.stringify(nested(1000)));
  const [loop, rows] = [{}, { n: [] }];
  loop.n = loop;
  rows.n.push(rows);
  for (const input of [nested(1001), loop, rows]) {
    expect(errorOf(() => fromPairs(Tree, input)).reason).toBe('limit');
  }
});

test('arrays that are nested too deep meet a limit, and not the end of the stack', () => {
  const read = (depth) =>
    fromPairs(z.object({ x: z.json() }), {
      x: JSON.parse(`${'['.repeat(depth)}1${']'.repeat(depth)}`),
    });
  expect(read(100).x.flat(100)).toEqual([1]);
  expect(errorOf(() => read(995)).reason).toBe('limit');
});
