import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeFiles } from '../support/compilers.js';
import { installProject } from '../support/installed.js';
import { hoverAt, moveTo, startVsCode } from '../support/vscode.js';

const CONFIG =
  'export const config = {\n  db: {\n    /** How many at once. */\n    poolSize: 4,\n  },\n};\n';
const MAIN = `import { get } from 'surepath';
import { config } from './config';

get(config, 'db.poolSize'); // 'db.poolSize'
get(config, 'db.poolSzie');
export const plain = config.db;
`;
const CLOSED =
  "import { has } from 'surepath';\nimport { config } from './config';\nhas(config, ['db', 'poolSize']);\n";

const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      ...options,
    },
    include: ['src'],
  });

const VITE = {
  'tsconfig.json': JSON.stringify({
    files: [],
    references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
  }),
  'tsconfig.app.json': tsconfig(),
  'tsconfig.node.json': JSON.stringify({ include: ['vite.config.ts'] }),
  'vite.config.ts': 'export default {};\n',
};

const poll = (read) => expect.poll(read, { timeout: 120_000, interval: 300 });

function install(version, files) {
  const sources = { 'src/config.ts': CONFIG, 'src/main.ts': MAIN, 'src/closed.ts': CLOSED };
  const project = installProject(version, { ...sources, ...files });
  onTestFinished(() => rmSync(project, { recursive: true }));
  return project;
}

describe('in a trusted workspace', () => {
  let vscode;
  beforeAll(async () => {
    vscode = await startVsCode();
  });
  afterAll(() => vscode?.close());

  test.each([
    ['a project laid out as Vite makes it', '6', VITE],
    ['a project that has TypeScript 7', '7', { 'tsconfig.json': tsconfig() }],
    [
      'a project that names the plugin too',
      '6',
      { 'tsconfig.json': tsconfig({ plugins: [{ name: 'surepath/plugin' }] }) },
    ],
  ])('hover, quick fix, rename and definition work in %s', async (_, version, files) => {
    const project = install(version, files);
    const saved = (file) => readFileSync(join(project, 'src', file), 'utf8');
    const page = await vscode.open(project, 'src/main.ts');
    await poll(() => hoverAt(page, MAIN, 'poolSize')).toMatch(/poolSize: number\s+How many at/);

    await page.locator('.squiggly-error').first().waitFor();
    await moveTo(page, MAIN, 'poolSzie');
    const fix = page.locator('.action-widget .monaco-list-row', {
      hasText: "Change 'poolSzie' to 'poolSize'",
    });
    // Just after the cursor has moved, VS Code may drop the server's answer and show no menu.
    await vi.waitFor(
      async () => {
        await page.keyboard.press('Escape');
        await page.keyboard.press('Control+.');
        await fix.first().waitFor({ timeout: 5000 });
      },
      { timeout: 120_000 },
    );
    expect(await fix.count()).toBe(1);
    await page.keyboard.press('Enter');
    const fixed = MAIN.replace('poolSzie', 'poolSize');
    await poll(() => saved('main.ts')).toBe(fixed);

    await moveTo(page, fixed, 'poolSize');
    await page.keyboard.press('F2');
    await page.locator('input.rename-input:focus').fill('limit');
    await page.keyboard.press('Enter');
    const renamed = fixed.replaceAll("poolSize')", "limit')");
    await poll(() => ['main.ts', 'config.ts', 'closed.ts'].map(saved)).toEqual([
      renamed,
      CONFIG.replace('poolSize', 'limit'),
      CLOSED.replace('poolSize', 'limit'),
    ]);

    await moveTo(page, renamed, 'limit');
    await page.keyboard.press('F12');
    await poll(() => page.locator('.tab.active').innerText()).toContain('config.ts');
    await poll(() => page.locator('[id="status.editor.selection"]').innerText()).toContain(
      'Ln 4, Col 5',
    );
    expect(vscode.logsOf(project)).not.toContain('surepath: ');
    await page.close();
  });

  test('a key is completed like a property, and an error marks the wrong one', async () => {
    const text = `import { get } from 'surepath';
import { config } from './config';
const app = { main: config, spare: config };
get(app, 'main.db.poolSize');
get(app, 'spare.bd.poolSize');
// end
`;
    const project = install('6', { 'tsconfig.json': tsconfig(), 'src/main.ts': text });
    const saved = () => readFileSync(join(project, 'src/main.ts'), 'utf8');
    const page = await vscode.open(project, 'src/main.ts');
    const focused = () => page.locator('.suggest-widget.visible .focused').innerText();

    await poll(() => hoverAt(page, text, 'bd.')).toMatch(
      /^no key 'bd' in 'spare'; did you mean 'db'\?\s*ts\(2345\)/,
    );
    const mark = await page.locator('.squiggly-error').boundingBox();
    const path = await page.locator('.view-line').getByText('spare.bd').boundingBox();
    const letter = path.width / "'spare.bd.poolSize'".length;
    expect(Math.round(mark.width / letter)).toBe(2);

    await moveTo(page, text, 'main.db');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Control+Space');
    await page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'spare' }).click();
    await poll(saved).toBe(text.replace('main.db', 'spare.db'));

    await page.keyboard.press('Control+End');
    await page.keyboard.type("get(app, '", { delay: 50 });
    await poll(focused).toMatch(/^main/);
    await page.keyboard.type('.');
    await poll(focused).toMatch(/^db/);
    await page.keyboard.type('.');
    await poll(focused).toMatch(/^poolSize[^]*poolSize: number/);
    await page.keyboard.press('Control+Space');
    await poll(() => page.locator('.suggest-details').innerText()).toContain('How many at once.');
    await page.keyboard.press('Enter');
    await poll(saved).toMatch(/end\nget\(app, 'main.db.poolSize'\)$/);

    await page.keyboard.press('End');
    await page.keyboard.type(";\nget(app, '", { delay: 50 });
    await poll(focused).toMatch(/^main/);
    await page.keyboard.type('poolS', { delay: 50 });
    await poll(focused).toMatch(/^main\.db\.poolSize/);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await poll(saved).toMatch(/;\nget\(app, 'spare.db.poolSize'\)$/);
    expect(vscode.logsOf(project)).not.toContain('surepath: ');
    await page.close();
  });

  test('it does nothing in a project without surepath', async () => {
    const project = install('6', VITE);
    rmSync(join(project, 'node_modules/surepath'), { recursive: true });
    const page = await vscode.open(project, 'src/main.ts');
    await poll(() => hoverAt(page, MAIN, 'plain')).toContain('poolSize: number');
    const logs = vscode.logsOf(project);
    expect(logs).toContain('Plugin validation succeeded');
    expect(logs).not.toMatch(/Plugin activation failed|Couldn't find surepath|surepath: /);
    await page.close();
  });
});

test("the project's own copy runs, and only once the workspace is trusted", async () => {
  const vscode = await startVsCode({ asksForTrust: true });
  onTestFinished(() => vscode.close());
  const project = install('6', VITE);
  const mark = join(project, 'ran');
  const plugin = 'node_modules/surepath/dist/editor/plugin.cjs';
  writeFiles(project, {
    [plugin]: `require('fs').writeFileSync(${JSON.stringify(mark)}, '');${readFileSync(join(project, plugin))}`,
  });
  const page = await vscode.open(project, 'src/main.ts');
  await poll(() => hoverAt(page, MAIN, 'plain')).toContain('poolSize: number');
  expect(existsSync(mark)).toBe(false);

  await page.locator('[id="status.workspaceTrust"]').click();
  await page
    .getByRole('button', { name: /^Trust/ })
    .first()
    .click();
  await poll(() => existsSync(mark)).toBe(true);
});
