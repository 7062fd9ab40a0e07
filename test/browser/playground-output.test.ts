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
  await textOf('#output').toMatch(
    /^\{ a: \[ 1n \] \}\nLine 1: PathError: .*prototypes are never written\nThe program failed\./,
  );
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

test('runs when the strict switch clears the only error', async () => {
  await open();
  await page.getByLabel('Strict').check();
  await write(
    "import { get } from 'surepath'; console.log(get({ a: 7 } as Record<string, unknown>, String('a')));",
  );
  await textOf('#output').toContain('This output is out of date');
  await page.getByLabel('Strict').uncheck();
  await textOf('#output').toBe('7');
});

test.each([
  ['at once', "getOrThrow({} as Box, 'a');"],
  ['in a timer', "setTimeout(() => getOrThrow({} as Box, 'a'));"],
  ['in a promise', "void Promise.resolve().then(() => getOrThrow({} as Box, 'a'));"],
])('shows a throw %s after 600 printed lines, with its line', async (_, statement) => {
  await open();
  // The types and the empty line are not in the JavaScript, so its lines are others.
  const lines = [
    "import { getOrThrow } from 'surepath';",
    'type Box = { a?: 1 };',
    'type Other = 1;',
    '',
    'for (let line = 0; line < 600; line++) console.log(line);',
    statement,
  ];
  await run(lines.join('\n'));
  await textOf('#output').toMatch(
    /first 500 lines are shown\.\nLine 6: PathError: Path 'a' failed.*\nThe program failed\. Line 6: PathError/,
  );
  expect(await isInView('#output .notice', '#output-pane')).toBe(true);
});

test('a thrown value that is no error does not look like output', async () => {
  await open();
  await run('console.log({ code: 4 }); throw { code: 4 };');
  await textOf('#output').toBe(
    '{ code: 4 }\nUncaught { code: 4 }\nThe program failed. Uncaught { code: 4 }',
  );
});

test('Ctrl+Enter runs the program from the output too', async () => {
  await open();
  await write("console.log('ran'); zzz;");
  await textOf('#output').toContain('out of date');
  await page.locator('#output').press('Control+Enter');
  await textOf('#output').toMatch(/^ran/);
});

test('a line break in a cell leaves the row whole', async () => {
  await open();
  await run("console.table([{ 'a\\tb': 'one\\r\\ntwo', c: 3 }]);");
  await textOf('#output').toBe('(index) | a\\tb       | c\n0       | one\\r\\ntwo | 3');
});

test('a timer that keeps throwing does not flood the page', async () => {
  await open();
  await run("setInterval(() => { throw 'again'; }, 1);");
  await textOf('#output').toMatch(
    /^(Uncaught 'again'\n){20}Only the first 20 errors are shown\.\nA timer/,
  );
});

test('only the Config example has variables', async () => {
  await open();
  await run(
    "import { fromEnv } from 'surepath'; console.log(fromEnv({ port: 1 }, process.env, { prefix: 'APP' }));",
  );
  await textOf('#output').toBe('{}');
  await page.getByLabel('Example').selectOption('Config');
  await textOf('#output').toContain('db1 20');
});

test('a wide table scrolls', async () => {
  await open();
  await run("console.table([{ a: 'word '.repeat(60), b: 'end' }]);");
  await textOf('#output').toContain('| end');
  const [isScrolled, lines] = await page.locator('#output .table').evaluate((table) => {
    table.scrollLeft = 100;
    const { lineHeight } = globalThis.getComputedStyle(table);
    return [table.scrollLeft > 0, Math.round(table.clientHeight / parseFloat(lineHeight))];
  });
  expect([isScrolled, lines]).toEqual([true, 2]);
});

test('prints times and counts', async () => {
  await open();
  await run(
    "console.time('a'); console.timeLog('a', 1); console.timeEnd('a'); console.timeEnd('a'); console.count(); console.count(); console.countReset(); console.count();",
  );
  await textOf('#output').toMatch(
    /^a: [\d.]+ms 1\na: [\d.]+ms\nThere is no timer 'a'\.\ndefault: 1\ndefault: 2\ndefault: 1$/,
  );
});

test('prints a value that is seven levels deep, also in a table', async () => {
  await open();
  await run(
    "const deep = { a: { b: { c: { d: { e: { f: { g: 'bottom' } } } } } } }; console.log(deep); console.table([deep]);",
  );
  await textOf('#output').toMatch(/g: 'bottom'[^]*\n0 +\| \{ b: .*g: 'bottom'/);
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
