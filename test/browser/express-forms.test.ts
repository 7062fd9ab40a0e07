// Real forms from Chromium, through each of Express's parsers, over a stored record.
import { once } from 'node:events';
import express from 'express';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fieldName, fromPairs } from 'surepath';
import { launchChromium } from '../support/browser.js';

const Order = z.object({
  rows: z.array(
    z.object({ id: z.string().default('new'), qty: z.int(), note: z.string().optional() }),
  ),
  tags: z.array(z.string()),
  sku: z.array(z.string()),
  count: z.array(z.int()),
});
const [a, b, c] = [...'abc'].map((id) => ({ id, qty: 1, note: `of ${id}` }));
const EMPTY = { rows: [], tags: [], sku: [], count: [] };
const STORED = { ...EMPTY, rows: [a, b, c], tags: ['x'] };

const rowOf = (id, index) => `<p id="row-${id}">
  <input type="hidden" name="rows[${index}][id]" value="${id}">
  <input name="rows[${index}][qty]" value="1"></p>`;
const FORMS = {
  rows: `${[...'abc'].map(rowOf).join('')}<input type="hidden" name="rows[]">`,
  row: rowOf('c', 2),
  tags: `<select name="tags[]" multiple><option selected>x<option>y</select>
    <input type="hidden" name="tags[]">`,
  parallel: '<input name="sku[]"><input name="count[]">'.repeat(2),
};

const renumber = (page) =>
  page.locator('p').evaluateAll((rows) =>
    rows.forEach((row, index) => {
      for (const input of row.children) input.name = input.name.replace(/\d+/, index);
    }),
  );

const ACTIONS = {
  'edits a row': ['rows', (page) => page.fill('[name="rows[1][qty]"]', '5')],
  'edits one row alone': ['row', (page) => page.fill('[name="rows[2][qty]"]', '5')],
  'adds a row': [
    'rows',
    (page) =>
      page
        .locator('#row-c')
        .evaluate((row, added) => row.insertAdjacentHTML('afterend', added), rowOf('', 3)),
  ],
  'removes a row': ['rows', (page) => page.locator('#row-a').evaluate((row) => row.remove())],
  'reorders the rows': [
    'rows',
    async (page) => {
      await page.locator('#row-c').evaluate((row) => row.parentNode.prepend(row));
      await renumber(page);
    },
  ],
  'clears a multi-select': ['tags', (page) => page.selectOption('select', [])],
  'leaves a parallel input blank': [
    'parallel',
    async (page) => {
      for (const [at, text] of ['A', '', 'B', '3'].entries()) {
        await page.locator('input').nth(at).fill(text);
      }
    },
  ],
};

let server, browser;
beforeAll(async () => {
  const app = express().get('/:form/:parser/:base', ({ params }, response) => {
    response.send(`<form method="post">${FORMS[params.form]}<button>Save</button></form>`);
  });
  for (const [parser, extended] of Object.entries({ flat: false, extended: true })) {
    app.post(`/:form/${parser}/:base`, express.urlencoded({ extended }), (request, response) => {
      try {
        const base = request.params.base === 'stored' ? STORED : EMPTY;
        const { data, error } = Order.safeParse(fromPairs(Order, request.body, { base }));
        response.type('text').send(JSON.stringify(data ?? fieldName(error.issues[0].path)));
      } catch (error) {
        response.type('text').send(JSON.stringify(error.message));
      }
    });
  }
  await once((server = app.listen(0, '127.0.0.1')), 'listening');
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

async function post(action, parser, base = 'stored') {
  const [form, act] = ACTIONS[action];
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${form}/${parser}/${base}`);
  await act(page);
  await page.click('button');
  const answer = JSON.parse(await page.textContent('pre'));
  await page.close();
  return answer;
}

describe.each([
  ['edits a row', { rows: [a, { ...b, qty: 5 }, c] }],
  ['edits one row alone', { rows: [a, b, { ...c, qty: 5 }] }],
  ['adds a row', { rows: [a, b, c, { id: 'new', qty: 1 }] }],
  ['removes a row', { rows: [b, c] }],
  ['reorders the rows', { rows: [c, a, b] }],
  ['clears a multi-select', { tags: [] }],
])('a user who %s', (action, changed) => {
  test('changes only that', async () => {
    expect(await post(action, 'flat')).toEqual({ ...STORED, ...changed });
  });

  test('gets an error that names the cure, where the parser has dropped the indices', async () => {
    expect(await post(action, 'extended')).toContain('extended: false');
  });
});

test.each(['flat', 'extended'])('a blank keeps its place through the %s parser', async (parser) => {
  expect(await post('leaves a parallel input blank', parser)).toBe('count.0');
  expect(await post('clears a multi-select', parser, 'empty')).toEqual(EMPTY);
});
