import { beforeEach, expect, test } from 'vitest';
import { typeLine } from '../support/browser.js';
import { moveBack, open, page, textOf, write } from './playground-page.js';

const START = [
  "import { get } from 'surepath';",
  'const db = {',
  '/** How many at once. */',
  'poolSize: 4 };',
  'const app = { main: { db }, spare: { db } };',
  '',
].join('\n');

const rows = (text) => page.locator('.suggest-widget.visible .monaco-list-row', { hasText: text });
const lastLine = () =>
  expect.poll(async () => {
    const lines = await page
      .locator('.view-line')
      .evaluateAll((all) =>
        all.sort((one, other) => one.offsetTop - other.offsetTop).map((line) => line.textContent),
      );
    return lines.at(-1).trim().replaceAll('\u00a0', ' ');
  });

/** It closes them again, since the editor would remember that for the next test. */
async function expectDetails(text) {
  await page.keyboard.press('Control+Space');
  await textOf('.suggest-details').toContain(text);
  await page.keyboard.press('Control+Space');
}

beforeEach(() => open());

async function begin(line = '') {
  await write(`${START}${line}`);
  await textOf('#errors').not.toContain('nmae');
}

test('accepting a key in the middle of a path keeps the rest', async () => {
  await begin("get(app, 'main.db.poolSize');");
  await moveBack("main.db.poolSize');".length);
  await page.keyboard.press('Control+Space');
  await rows('spare').click();
  await lastLine().toBe("get(app, 'spare.db.poolSize');");
});

test('letters find a deep key', async () => {
  await begin();
  await typeLine(page, "get(app, 'poolS");
  await rows('spare.db.poolSize').waitFor();
  await page.keyboard.press('Enter');
  await lastLine().toBe("get(app, 'main.db.poolSize')");
});

test('an error marks the wrong key, and is our sentence', async () => {
  await begin("get(app, 'main.bd.poolSize');");
  await textOf('#errors').toBe("Line 6: no key 'bd' in 'main'; did you mean 'db'?");
  const [mark, path] = await Promise.all(
    [page.locator('.squiggly-error'), page.locator('.view-line').getByText('main.bd')].map((each) =>
      each.boundingBox(),
    ),
  );
  const letter = path.width / "'main.bd.poolSize'".length;
  expect([mark.x - path.x, mark.width].map((length) => Math.round(length / letter))).toEqual([
    6, 2,
  ]);
});

test("a plain property is still completed, with the compiler's details", async () => {
  await begin();
  await typeLine(page, 'db.');
  await textOf('.suggest-widget .focused').toContain('poolSize: number');
  await page.keyboard.press('Enter');
  await lastLine().toBe('db.poolSize');
});

test("the quote opens the list, the separator types on, and a row's details show", async () => {
  await begin();
  await typeLine(page, "get(app, '");
  await rows('spare').waitFor();
  await page.keyboard.type('sp');
  await textOf('.suggest-widget .focused').toMatch(/^spare\s*\(property\)/);
  await page.keyboard.type('.');
  await textOf('.suggest-widget .focused').toMatch(/^db/);
  await page.keyboard.type('.');
  await textOf('.suggest-widget .focused').toContain('poolSize: number');
  await expectDetails('How many at once.');
  await page.keyboard.press('Enter');
  await lastLine().toBe("get(app, 'spare.db.poolSize')");
});

test('a comment is shown as written, in a hover, in details and in signature help', async () => {
  const comment = 'A Promise<string> in __proto__, *not* ![a](b) &amp; <b>c</b>';
  const declared = `const box = {\n/** ${comment} */\nrun(\n/** ${comment}! */\nsize: 1) {} };`;
  await write(`import { get } from 'surepath';\n${declared}\nget(box, 'run');`);
  await textOf('#errors').toBe('None');
  await moveBack("n');".length);
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+I');
  await textOf('.monaco-hover:not(.hidden)').toContain(comment);

  await typeLine(page, ' box.');
  await rows('run').waitFor();
  await expectDetails(comment);
  await page.keyboard.type('run(');
  await textOf('.parameter-hints-widget').toContain(`${comment}!`);
  await textOf('.parameter-hints-widget').toMatch(/Promise<string>[^]*Promise<string>/);
});
