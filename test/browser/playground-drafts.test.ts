import { expect, test } from 'vitest';
import {
  createPage,
  FIRST_OUTPUT,
  host,
  openAnew,
  page,
  run,
  textOf,
  write,
} from './playground-page.js';

const PRESS_RUN = 'Press Run to start this program.';
const choose = (name) => page.getByLabel('Example').selectOption(name);

test('keeps the text in its address, and runs a link only when asked', async () => {
  await openAnew();
  await page.getByLabel('Strict').check();
  await run("console.log('a & b = 100% #😀');");
  await expect.poll(() => page.url(), { timeout: 20_000 }).toContain('100%25');
  await page.reload();
  await textOf('#output').toBe(PRESS_RUN);
  expect(await page.getByLabel('Strict').isChecked()).toBe(true);
  await page.getByRole('button', { name: 'Run' }).click();
  await textOf('#output').toBe('a & b = 100% #😀');

  await page.goto(`${host.address}#example=Translations`);
  await textOf('#output').toContain('3 items');
});

test('keeps a draft through another example and a reload, until it is reset', async () => {
  await openAnew();
  await write('const mine = 1;');
  await choose('Translations');
  await textOf('#output').toContain('3 items');
  await page.reload();
  await textOf('#output').toContain('3 items');
  await choose('A typo');
  await textOf('.view-lines').toContain('mine');

  await page.getByRole('button', { name: 'Reset' }).click();
  await textOf('#output').toBe(FIRST_OUTPUT);
  await page.reload();
  await textOf('#output').toBe(FIRST_OUTPUT);
});

test('keeps the keys that come just before a reload', async () => {
  await openAnew();
  await write('const early = 1;');
  await expect.poll(() => page.url(), { timeout: 20_000 }).toContain('early');
  // The address is not written again, as if the reload came within its pause.
  await page.evaluate(() => (globalThis.setTimeout = () => 0));
  await page.keyboard.insertText(' const late = 2;');
  await page.reload();
  await textOf('.view-lines').toMatch(/early[^]*late/);
});

test("a link's code replaces no draft, and waits for Run even after another example", async () => {
  await openAnew();
  await write('const mine = 1;');
  const code = "console.log('theirs');";
  await page.goto(`${host.address}#${new URLSearchParams({ example: 'A typo', code })}`);
  await textOf('#output').toBe(PRESS_RUN);
  await choose('A typo');
  await textOf('.view-lines').toContain('mine');
  await choose('From a link');
  await textOf('.view-lines').toContain('theirs');
  // Longer than the pause after which an edited text runs by itself.
  await page.waitForTimeout(2000);
  await textOf('#output').toBe(PRESS_RUN);
  await page.getByRole('button', { name: 'Run' }).click();
  await textOf('#output').toBe('theirs');
});

test('a second link keeps the edits of the first', async () => {
  await openAnew();
  const visit = (code) => page.goto(`${host.address}#${new URLSearchParams({ code })}`);
  await visit('const first = 1;');
  await textOf('.view-lines').toContain('first');
  await write('const edited = 1;');
  await visit('const second = 2;');
  await textOf('.view-lines').toContain('second');
  await page.reload();
  await textOf('.view-lines').toContain('second');
  await choose('From a link');
  await textOf('.view-lines').toContain('edited');
});

test('Reset brings back the code of an edited link, which waits for Run again', async () => {
  await createPage();
  await page.goto(`${host.address}#${new URLSearchParams({ code: "console.log('theirs');" })}`);
  await textOf('#output').toBe(PRESS_RUN);
  const reset = page.getByRole('button', { name: 'Reset' });
  expect(await reset.isEnabled()).toBe(false);
  await run("console.log('mine');");
  await textOf('#output').toBe('mine');
  await reset.click();
  await textOf('.view-lines').toContain('theirs');
  await page.waitForTimeout(2000);
  await textOf('#output').toBe(PRESS_RUN);
});

test('a text of 1.5 MB outlasts a reload, and the page says that no link has it', async () => {
  await openAnew();
  await write('const older = 1;');
  await expect.poll(() => page.url(), { timeout: 20_000 }).toContain('older');
  await page.keyboard.press('Control+A');
  const text = `const newer = 2;\n${`// ${'{ }; '.repeat(19)}\n`.repeat(15_200)}`;
  await page.evaluate((pasted) => {
    const clipboardData = new globalThis.DataTransfer();
    clipboardData.setData('text/plain', pasted);
    const event = new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true });
    globalThis.document.activeElement.dispatchEvent(event);
  }, text);
  await textOf('#link-notice').toBe('This text is too long for a link.');
  expect(page.url()).not.toContain('code=');
  await page.reload();
  await textOf('.view-lines').toContain('newer');
  await textOf('#link-notice').toBe('This text is too long for a link.');
  await write('1;');
  await textOf('#link-notice').toBe('');
});

test('a link to an edited Config example keeps its variables, also when it is passed on', async () => {
  await openAnew();
  const code = 'console.log(process.env.APP__DB__POOL_SIZE);';
  await page.goto(`${host.address}#${new URLSearchParams({ example: 'Config', code })}`);
  await expect.poll(() => page.url(), { timeout: 20_000 }).toContain('link');
  const passedOn = page.url();

  await createPage();
  await page.goto(passedOn);
  await textOf('#output').toBe(PRESS_RUN);
  await page.getByRole('button', { name: 'Run' }).click();
  await textOf('#output').toBe('20');
});

test.each([
  ['on', true],
  ['off', false],
])('strict=%s in the address sets the switch to %s', async (value, isOn) => {
  await createPage();
  await page.goto(`${host.address}#strict=${value}`);
  await textOf('#output').toBe(FIRST_OUTPUT);
  expect(await page.getByLabel('Strict').isChecked()).toBe(isOn);
});
