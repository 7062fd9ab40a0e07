// The built playground in a browser, for the tests of one file.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, servePlayground } from '../support/browser.js';

export const FIRST_OUTPUT = 'Chapters: 51\nName: undefined';

export let page, host, problems;
let browser;

beforeAll(async () => {
  [browser, host] = await Promise.all([launchChromium(), servePlayground()]);
});

afterAll(async () => {
  await browser?.close();
  host?.close();
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

export const textOf = (selector) =>
  expect.poll(() => page.locator(selector).innerText(), { timeout: 30_000 });

export async function createPage(options) {
  page = await browser.newPage(options);
  problems = [];
  page.on('pageerror', (error) => error.name !== 'Canceled' && problems.push(error));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(host.address)) {
      problems.push(request.url());
    }
  });
}

export async function open(options) {
  await createPage(options);
  await page.goto(host.address);
  await textOf('#output').toBe(FIRST_OUTPUT);
}

export async function write(program) {
  await page.locator('.view-lines').click();
  await page.keyboard.press('Control+A');
  await page.keyboard.insertText(program);
}

export async function run(program) {
  await write(program);
  await page.keyboard.press('Control+Enter');
}

/** Puts the cursor so many characters before the end of the text. */
export async function moveBack(characters) {
  await page.locator('.view-lines').click();
  await page.keyboard.press('Control+End');
  for (let count = 0; count < characters; count++) await page.keyboard.press('ArrowLeft');
}

export async function isInView(selector, frame = 'body') {
  const [inner, outer] = await Promise.all(
    [selector, frame].map((each) => page.locator(each).first().boundingBox()),
  );
  return (
    inner.height > 0 &&
    inner.x >= outer.x - 1 &&
    inner.y >= outer.y - 1 &&
    inner.x + inner.width <= outer.x + outer.width + 1 &&
    inner.y + inner.height <= outer.y + outer.height + 1
  );
}
