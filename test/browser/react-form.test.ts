import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium } from '../support/browser.js';
import { ROOT } from '../support/compilers.js';

const PAGE =
  '<!doctype html><meta charset="utf-8"><title>Trip</title><script type="module" src="/trip.js"></script>';
const [trip] = buildSync({
  entryPoints: [join(ROOT, 'examples/react-form/main.tsx')],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;

let browser, page, errors, patches, answer;
const server = createServer(async (request, response) => {
  if (request.method === 'PATCH') {
    patches.push(await json(request));
    response.writeHead(await answer).end();
    return;
  }
  const isScript = request.url === '/trip.js';
  response.setHeader('Content-Security-Policy', "default-src 'self'");
  response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
  response.end(isScript ? trip.text : PAGE);
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server.close();
});
beforeEach(async () => {
  [page, errors, patches, answer] = [await browser.newPage(), [], [], 204];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/trip`);
  await field('title').waitFor();
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const field = (name) => page.locator(`[name="${name}"]`);
const button = (name) => page.getByRole('button', { name, exact: true });
const alerts = () =>
  page
    .getByRole('alert')
    .evaluateAll((all) => all.map(({ dataset, textContent }) => `${dataset.name}: ${textContent}`));
const marked = () =>
  page.locator('mark').evaluateAll((all) => all.map((mark) => mark.previousSibling.name));
const valuesOf = (part) =>
  page.locator(`[name*="${part}"]`).evaluateAll((all) => all.map(({ value }) => value));
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test("shows Zod's issues at their fields, also in a nested row, and does not save with one", async () => {
  await field('days').fill('45');
  await field('home.city').clear();
  await field('stops.0.sights.1').clear();
  expect(await alerts()).toEqual([
    'days: At most 30 days',
    'home.city: Name a city',
    'stops.0.sights.1: Name a sight',
  ]);
  expect(await button('Save').isDisabled()).toBe(true);
  await button('Remove Stop').click();
  expect(await alerts()).toContain('stops: Add a stop');
});

test('rows are added, moved and removed, and their errors go with them', async () => {
  await button('Add Stop').click();
  await button('Add Sight').last().click();
  await field('stops.1.address.city').pressSequentially('Molde');
  await button('Move Stop up').last().click();
  expect(await valuesOf('address.city')).toEqual(['Molde', 'Bergen']);
  expect(await alerts()).toEqual(['stops.0.sights.0: Name a sight']);

  await button('Move Sight up').last().click();
  await button('Remove Sight').first().click();
  expect([await valuesOf('sights'), await alerts()]).toEqual([['Fløyen', 'Bryggen'], []]);
});

test('marks each changed field, and undoes a word or a row at a time', async () => {
  await field('title').pressSequentially('Fjords');
  await button('Add Sight').click();
  await field('stops.0.sights.2').pressSequentially('Ulriken');
  expect(await marked()).toEqual(['title', 'stops.0.sights.2']);

  await button('Undo').click();
  expect(await valuesOf('sights')).toEqual(['Bryggen', 'Fløyen', '']);
  await button('Undo').click();
  expect(await marked()).toEqual(['title']);
  await button('Undo').click();
  expect([
    await marked(),
    await button('Undo').isDisabled(),
    await button('Save').isDisabled(),
  ]).toEqual([[], true, true]);
});

test('a save sends only what changed since the last', async () => {
  await field('stops.0.sights.1').fill('Ulriken');
  await button('Save').click();
  await eventually(marked).toEqual([]);
  await button('Remove Sight').first().click();
  await field('days').fill('3');
  await button('Save').click();
  await eventually(() => patches).toEqual([
    [{ op: 'replace', path: '/stops/0/sights/1', value: 'Ulriken' }],
    [
      { op: 'replace', path: '/days', value: 3 },
      { op: 'replace', path: '/stops/0/sights', value: ['Ulriken'] },
    ],
  ]);
});

test('what a save failed to send, or what was typed during it, stays changed', async () => {
  answer = 500;
  await field('title').fill('Fjords');
  await button('Save').click();
  await eventually(() => page.textContent('output')).toBe('Not saved');
  expect(await marked()).toEqual(['title']);

  let release;
  answer = new Promise((resolve) => (release = resolve));
  await button('Save').click();
  await field('days').fill('3');
  release(204);
  await eventually(marked).toEqual(['days']);
});
