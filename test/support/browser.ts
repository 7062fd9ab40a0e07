import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import sirv from 'sirv';
import { ROOT } from './compilers.js';

export function findOnPath(program: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

export async function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium');
  if (!executablePath) throw new Error('Put chromium on PATH, or set CHROMIUM to a browser');
  return chromium.launch({ executablePath, args: ['--disable-quic'] });
}

/** Serves the built playground as a plain static host would, and not at its root. */
export async function servePlayground(): Promise<{ address: string; close: () => void }> {
  const server = createServer(sirv(join(ROOT, 'playground'), { dev: true }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { address: `http://127.0.0.1:${port}/dist/`, close: () => server.close() };
}

/** Types a new last line into the editor, key by key. */
export async function typeLine(page: Page, text: string): Promise<void> {
  await page.locator('.view-lines').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(text, { delay: 20 });
}
