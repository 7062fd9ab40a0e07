// Real VS Code, served by code-server on loopback, with our extension installed.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from 'playwright-core';
import { findOnPath, launchChromium } from './browser.js';
import { ROOT, writeFiles } from './compilers.js';

interface VsCode {
  /** A new window on a project, with one of its files open. */
  open(project: string, file: string): Promise<Page>;
  /** What each tsserver has logged that has seen this project. */
  logsOf(project: string): string;
  close(): Promise<void>;
}

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'chat.disableAIFeatures': true,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'security.workspace.trust.startupPrompt': 'never',
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 100,
  'typescript.disableAutomaticTypeAcquisition': true,
  'typescript.tsserver.log': 'normal',
};

export async function startVsCode({ asksForTrust = false } = {}): Promise<VsCode> {
  const found = findOnPath('code-server');
  if (!found) throw new Error('Put code-server on PATH');
  const program = realpathSync(found);
  const home = mkdtempSync(join(tmpdir(), 'surepath-vscode-'));
  const env = {
    ...process.env,
    // It needs the Node that it came with.
    PATH: dirname(program) + delimiter + process.env.PATH,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    EXTENSIONS_GALLERY: '{}',
  };
  const folders = ['--user-data-dir', home, '--extensions-dir', join(home, 'extensions')];
  const vsix = join(home, 'surepath.vsix');
  writeFiles(home, { 'User/settings.json': JSON.stringify(SETTINGS) });
  execFileSync('npm', ['run', 'vscode', '--', vsix], { cwd: ROOT, stdio: 'pipe' });
  execFileSync(program, [...folders, '--install-extension', vsix], { env, stdio: 'pipe' });

  const server = spawn(
    program,
    [
      ...folders,
      ...['--bind-addr', '127.0.0.1:0', '--auth', 'none'],
      ...['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
      ...(asksForTrust ? [] : ['--disable-workspace-trust']),
    ],
    { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] },
  );
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  const host = await new Promise<string>((resolve, reject) => {
    createInterface(server.stdout).on('line', (line) => {
      const [, address] = /listening on http:\/\/([\d.:]+)/.exec(line) ?? [];
      if (address) resolve(address);
    });
    server.on('exit', () => reject(new Error(`code-server ended before it listened. ${errors}`)));
  });
  const browser = await launchChromium();

  return {
    async open(project, file) {
      const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
      page.setDefaultTimeout(120_000);
      await page.route(
        (url) => url.protocol.startsWith('http') && url.host !== host,
        (route) => route.abort(),
      );
      const payload = JSON.stringify([['openFile', `vscode-remote://${host}${project}/${file}`]]);
      await page.goto(`http://${host}/?${new URLSearchParams({ folder: project, payload })}`);
      await page.locator('.editor-instance .view-lines').waitFor();
      return page;
    },
    logsOf: (project) =>
      readdirSync(home, { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('tsserver.log'))
        .map((file) => readFileSync(join(home, file), 'utf8'))
        .filter((log) => log.includes(project))
        .join('\n'),
    async close() {
      await browser.close();
      const ended = once(server, 'exit');
      process.kill(-(server.pid as number), 'SIGKILL');
      await ended;
      rmSync(home, { recursive: true, maxRetries: 5 });
    },
  };
}

/** Puts the cursor just inside the first `word` of the open file's `text`. */
export async function moveTo(page: Page, text: string, word: string): Promise<void> {
  const lines = text.slice(0, text.indexOf(word) + 1).split('\n');
  await page.keyboard.press('Escape');
  await page.locator('.editor-instance .view-lines').click();
  await page.keyboard.press('Control+G');
  const input = page.locator('.quick-input-box input');
  await input.fill(`:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`);
  await page.locator('.quick-input-list', { hasText: `line ${lines.length}` }).waitFor();
  await input.press('Enter');
  await input.waitFor({ state: 'hidden' });
}

export async function hoverAt(page: Page, text: string, word: string): Promise<string> {
  await moveTo(page, text, word);
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+I');
  const hover = page.locator('.monaco-hover:visible').first();
  // There is none while the project loads.
  return hover.innerText({ timeout: 3000 }).catch(() => '');
}
