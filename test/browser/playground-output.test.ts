import { expect, test } from 'vitest';
import {
  createPage,
  FIRST_OUTPUT,
  host,
  isInView,
  moveBack,
  open,
  page,
  problems,
  run,
  textOf,
  write,
} from './playground-page.js';

test('correcting the first typo shows the value', async () => {
  await open();
  await moveBack("ae'));\n".length);
  await page.keyboard.press('Backspace');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('m');
  await textOf('#output').toBe('Chapters: 51\nName: Genesis');
});

test('says when the output is out of date, or empty', async () => {
  await open();
  await write('zzz;');
  await textOf('#output').toBe(
    `${FIRST_OUTPUT}\nThis output is out of date. Correct the errors, or press Run.`,
  );
  await write('1;');
  await textOf('#output').toBe('The program has printed nothing.');
  await write("setTimeout(() => console.log('late'), 50);");
  await textOf('#output').toBe('late');
});

test('ends an endless loop, and shows output as text', async () => {
  await open();
  await run("for (;;) console.log('<b>bold</b>');");
  await textOf('#output').toMatch(
    /^<b>bold<\/b>\n[^]*first 500 lines[^]*Stopped after 3 seconds\.$/,
  );
  expect(await isInView('#output .notice', '#output-pane')).toBe(true);
  expect(await page.locator('#output b').count()).toBe(0);

  await run(
    "import { set } from 'surepath'; console.log({ a: [1n] }); set({}, '__proto__' as never, 1);",
  );
  await textOf('#output').toMatch(/^\{ a: \[ 1n \] \}\nPathError: .*prototypes are never written$/);
});

test('ends an endless loop in a function that nothing awaits', async () => {
  await open();
  await run("void (async () => { for (;;) await 0; })(); console.log('on');");
  await textOf('#output').toBe('on\nStopped after 3 seconds.');
});

test('takes top-level await, and a name that the page also has', async () => {
  await open();
  await run("const name = await Promise.resolve('Ada'); console.log(name); zzz;");
  await textOf('#output').toContain('Ada');
  await textOf('#errors').toBe("Line 1: Cannot find name 'zzz'.");
});

test('shows a table, and says when it stops a timer', async () => {
  await open();
  await run(
    "console.table([{ id: 1 }, { id: 22, to: 'b' }]); setTimeout(() => console.log('late'), 9000);",
  );
  await textOf('#output').toBe(
    '(index) | id | to\n0       | 1  |\n1       | 22 | b\nA timer was stopped after 3 seconds.',
  );

  await run(
    "const id = setInterval(() => {}, 5); setTimeout(() => { clearInterval(id); console.log('done'); }, 20);",
  );
  await textOf('#output').toBe('done');
  await page.waitForTimeout(3500);
  await textOf('#output').toBe('done');
});

test('prints as a console does', async () => {
  await open();
  await run(
    "console.table(new Map([['a', 1]])); console.dir({ b: new Set([2]) }); console.log('%s has %d', 'Ada', 3); console.assert(false, 'no');",
  );
  await textOf('#output').toBe(
    '(index) | Key | Values\n0       | a   | 1\n{ b: Set(1) { 2 } }\nAda has 3\nAssertion failed: no',
  );
});

test.each(['compiler.worker', 'tsMode'])('says so if the download of %s fails', async (name) => {
  await createPage();
  await page.route(`**/${name}*`, (route) => route.abort());
  await page.goto(host.address);
  await textOf('#errors').toContain('The compiler could not be loaded');
  await textOf('#output').toContain('The compiler could not be loaded');
  // The browser and Monaco report it too.
  problems.length = 0;
  page.removeAllListeners('pageerror');
  page.removeAllListeners('console');
});
