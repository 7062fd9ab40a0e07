import { expect, test } from 'vitest';
import { typeLine } from '../support/browser.js';
import { isInView, moveBack, open, openAnew, page, run, textOf, write } from './playground-page.js';

test('completes a path as it is typed, explains a typo, and runs the program', async () => {
  await open();
  await textOf('#errors').toContain("no key 'nmae' in 'Gen'; did you mean 'name'?");

  await typeLine(page, "console.log(get(info, 'Gen.");
  await textOf('.suggest-widget').toMatch(/^chapters[^]*name/);
  await page.keyboard.type('chaptres');
  await textOf('#errors').toContain("did you mean 'chapters'?");

  for (let count = 0; count < 'res'.length; count++) await page.keyboard.press('Backspace');
  await page.keyboard.press('Control+Space');
  await textOf('.suggest-widget.visible').toContain('chapters');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Run' }).click();
  await textOf('#output').toBe('Chapters: 51\nName: undefined\n51');
});

test('every example of the menu compiles and runs', async () => {
  await openAnew();
  const outputs = {
    Config: 'db1 20 https://example.org',
    Translations: '3 items',
    'A posted form': '400 unsafe',
    'Paths from a client': "did you mean 'title'?",
    'Table columns': 'ADA | 12.50 | B2',
    'A store': '"done":true',
    'A database update': '"address.city":"Bergen"',
    'Secrets in errors': 'Through the cycle: undefined',
    PullRequestEvent: 'Author: Codertocat',
  };
  expect(await page.locator('option').allInnerTexts()).toEqual(['A typo', ...Object.keys(outputs)]);
  for (const [name, output] of Object.entries(outputs)) {
    await page.getByLabel('Example').selectOption(name);
    await textOf('#output').toContain(output);
    // An error of our own shows that the compiler has been through the rest.
    await typeLine(page, 'zzz;');
    await textOf('#errors').toMatch(/^Line \d+: Cannot find name 'zzz'\.$/);
  }

  await typeLine(page, "get(event, 'sender.lgoin");
  await textOf('#errors').toContain("did you mean 'login'?");
});

test('the strict switch refuses a string as the path into an untyped record', async () => {
  await open();
  await run(
    "import { get } from 'surepath'; console.log(get({ a: 1 } as Record<string, unknown>, String('a')));",
  );
  await textOf('#errors').toBe('None');
  await page.getByLabel('Strict').check();
  await textOf('#errors').toContain('this path is not known at compile time');
  await page.getByLabel('Strict').uncheck();
  await textOf('#errors').toBe('None');
});

test('an import of the strict entry does as the switch does', async () => {
  await open();
  const program =
    "import { get } from 'surepath'; get({ a: 1 } as Record<string, unknown>, String('a'));";
  await write(`import 'surepath/strict'; ${program}`);
  await textOf('#errors').toContain('this path is not known at compile time');
  await write(program);
  await textOf('#errors').toBe('None');
});

test('hovers, follows and renames a key in a path', async () => {
  await open();
  await run(
    "import { get } from 'surepath'; const shop = { owner: 1 }; console.log(get(shop, 'owner'));",
  );
  await textOf('#output').toBe('1');
  const toKey = async () => {
    await page.keyboard.press('Control+End');
    for (let count = 0; count < "er'));".length; count++) await page.keyboard.press('ArrowLeft');
  };
  await toKey();
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+I');
  await textOf('.monaco-hover:not(.hidden)').toMatch(/\(property\)\sowner:\snumber/);

  await page.keyboard.press('F2');
  await page.locator('.rename-input').fill('boss');
  await page.keyboard.press('Enter');
  await textOf('.view-lines').toMatch(/boss:\s1[^]*'boss'/);

  await toKey();
  await page.keyboard.press('F12');
  await page.locator('.symbolHighlight').waitFor({ state: 'attached' });
  await page.keyboard.insertText('big');
  await textOf('.view-lines').toMatch(/bigboss:\s1/);
});

test('a rename keeps a shorthand right', async () => {
  await open();
  await run(
    "import { get } from 'surepath'; const port = 1, all = { db: { port } }; console.log(get(all, 'db.port'));",
  );
  await textOf('#output').toBe('1');
  await moveBack("rt'));".length);
  await page.keyboard.press('F2');
  await page.locator('.rename-input:focus').fill('num');
  await page.keyboard.press('Enter');
  await textOf('.view-lines').toMatch(/const\sport[^]*num:\sport[^]*'db\.num'/);
});

test.each([
  [
    "import file from './config.json'; console.log(1); get(file, 'db.host');",
    "'host' is also in config.json, which the playground cannot edit.",
  ],
  ["console.log(1); get(new Error(), 'name');", 'This key cannot be renamed'],
])('refuses to rename the key in %s, with a reason', async (program, reason) => {
  await open();
  await run(`import { get } from 'surepath'; ${program}`);
  await textOf('#output').toBe('1');
  await moveBack("xx');".length);
  await page.keyboard.press('F2');
  await textOf('.monaco-editor-overlaymessage').toContain(reason);
});

test.each([
  ['pull_request.user.login', 'login: string'],
  ['pull_request.draft', 'draft: boolean'],
])("peeks at the definition of %s in GitHub's types", async (path, declaration) => {
  await open();
  await run(
    `import { get } from 'surepath'; import { pullRequest } from './webhooks.js'; console.log(1); get(pullRequest, '${path}');`,
  );
  await textOf('#output').toBe('1');
  await moveBack("xx');".length);
  await page.keyboard.press('F12');
  await expect
    .poll(
      async () =>
        (await page.locator('.peekview-widget .view-lines').innerText()).replace(/\s/g, ' '),
      { timeout: 30_000 },
    )
    .toContain(declaration);
});

test('the preview of a definition is read-only, and the program is not', async () => {
  await open();
  await run("import { get } from 'surepath'; console.log(1); get({ a: 1 }, 'a');");
  await textOf('#output').toBe('1');
  await moveBack("et({ a: 1 }, 'a');".length);
  await page.keyboard.press('F12');
  const preview = page.locator('.peekview-widget .view-lines');
  await preview.getByText('get').first().waitFor();
  await preview.click();
  await page.keyboard.type('zzz');
  await textOf('.monaco-editor-overlaymessage').toContain('read-only');
  expect(await preview.innerText()).not.toContain('zzz');

  await page.locator('.peekview-widget .codicon-close').click();
  await run('console.log(2);');
  await textOf('#output').toBe('2');
});

test('the quote alone opens the list, in the first example', async () => {
  await open();
  await typeLine(page, "get(info, '");
  await textOf('.suggest-widget.visible').toMatch(/^Gen/);
});

test('Tab goes through the page, and out of the editor', async () => {
  await openAnew();
  const stops = [];
  for (let count = 0; count < 5; count++) {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(() => globalThis.document.activeElement.closest('[id]').id));
  }
  expect(stops).toEqual(['example', 'strict', 'run', 'editor', 'output']);
});

test("fits a phone's width, and follows the colour scheme", async () => {
  await openAnew({ viewport: { width: 360, height: 640 }, colorScheme: 'dark' });
  for (const selector of [
    '#example',
    'label:has(#strict)',
    '#run',
    '#editor',
    '#errors-pane',
    '#output-pane',
  ]) {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    expect([selector, x + width <= 360, y + height <= 641, height > 25]).toEqual([
      selector,
      true,
      true,
      true,
    ]);
  }
  const shades = () =>
    page
      .locator('body, .monaco-editor-background')
      .evaluateAll((all) => [
        ...new Set(
          all.map((each) => globalThis.getComputedStyle(each).backgroundColor.slice(0, 12)),
        ),
      ]);
  expect(await shades()).toEqual(['rgb(30, 30, ']);
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(shades).toEqual(['rgb(255, 255']);
});

test('on a phone, the last line and its suggestions stay in view beside the errors', async () => {
  await openAnew({ viewport: { width: 390, height: 664 } });
  await page.getByLabel('Example').selectOption('PullRequestEvent');
  await textOf('#output').toContain('Author');
  await typeLine(page, "get(event, 'nope'); get(event, 'sender.l");
  await textOf('#errors').toMatch(/no key 'nope'[^]*no key 'l'/);
  await textOf('.suggest-widget.visible').toContain('login: string');
  expect(await isInView('#editor .cursor', '#editor')).toBe(true);
  expect(await isInView('.suggest-widget.visible')).toBe(true);
});
