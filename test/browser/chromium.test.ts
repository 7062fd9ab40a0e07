import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/browser.js';

const PAGE = `<!doctype html>
<title>Order</title>
<form data-order-id="7">
  <input name="user[name]">
  <input name="lines[0][sku]" value="A1">
  <input name="tags[]" type="checkbox" value="gift" checked>
  <input name="tags[]" type="checkbox" value="rush">
  <select name="sizes" multiple><option selected>S<option>M<option selected>L</select>
  <input name="user.photo" type="file">
  <button>Send</button>
</form>
<output></output>
<script type="module" src="/app.js"></script>`;

const APP = `
import { flatten, get, set, unflatten } from '/surepath.js';
const form = document.querySelector('form');
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const order = unflatten(new FormData(form));
  const paths = Object.keys(flatten({ order, form }));
  set(order, 'user.photo', get(order, 'user.photo.name'));
  set(form, 'ownerDocument.title', 'Order ' + get(form, 'dataset.orderId'));
  let evaluates = true;
  try { new Function(''); } catch { evaluates = false; }
  document.querySelector('output').textContent = JSON.stringify({ order, paths, evaluates });
});`;

const server = createServer((request, response) => {
  const script = {
    '/app.js': APP,
    '/surepath.js': readFileSync(new URL('../../dist/index.js', import.meta.url)),
  }[request.url];
  response.setHeader('Content-Security-Policy', "default-src 'self'");
  response.setHeader('Content-Type', script ? 'text/javascript' : 'text/html');
  response.end(script ?? PAGE);
});
let browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test('turns a real form into an object, under a policy without unsafe-eval', async () => {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.fill('[name="user[name]"]', 'Ada');
  await page.check('[value="rush"]');
  await page.setInputFiles('[type="file"]', {
    name: 'ada.png',
    mimeType: 'image/png',
    buffer: Buffer.from('png'),
  });
  await page.click('button');

  expect(errors).toEqual([]);
  expect(JSON.parse(await page.textContent('output'))).toEqual({
    order: {
      user: { name: 'Ada', photo: 'ada.png' },
      lines: [{ sku: 'A1' }],
      tags: ['gift', 'rush'],
      sizes: ['S', 'L'],
    },
    paths: [
      'order.user.name',
      'order.user.photo',
      'order.lines.0.sku',
      'order.tags.0',
      'order.tags.1',
      'order.sizes.0',
      'order.sizes.1',
      'form',
    ],
    evaluates: false,
  });
  expect(await page.title()).toBe('Order 7');
});
