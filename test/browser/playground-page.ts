// The built playground in a browser, for the tests of one file.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, servePlayground } from '../support/browser.js';

export const FIRST_OUTPUT = 'Chapters: 51\nName: undefined';

export let page, host, problems;
let browser, isReusable;

beforeAll(async () => {
  [browser, host] = await Promise.all([launchChromium(), servePlayground()]);
});

afterAll(async () => {
  await browser?.close();
  host?.close();
});

afterEach(({ task }) => {
  if (task.result?.state === 'fail') isReusable = false;
  expect(problems.splice(0)).toEqual([]);
});

export const textOf = (selector) =>
  expect.poll(() => page.locator(selector).innerText(), { timeout: 30_000 });

export async function createPage(options) {
  await page?.close();
  isReusable = false;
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

export async function openAnew(options) {
  await createPage(options);
  await page.goto(host.address);
  await textOf('#output').toBe(FIRST_OUTPUT);
}

/** The first example, in the former test's page: loading the compiler takes longer than most tests. */
export async function open() {
  if (!isReusable) {
    await openAnew();
    isReusable = true;
    return;
  }
  await page.keyboard.press('Escape');
  await page.getByLabel('Strict').uncheck();
  await page.getByLabel('Example').selectOption('A typo');
  const reset = page.getByRole('button', { name: 'Reset' });
  if (await reset.isEnabled()) await reset.click();
  await textOf('#errors').toContain("no key 'nmae'");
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
