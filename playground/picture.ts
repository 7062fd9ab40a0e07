// `npm run picture`: takes the README's picture from the built page.
import { join } from 'node:path';
import { launchChromium, servePlayground } from '../test/support/browser.js';
import { ROOT } from '../test/support/compilers.js';

const [browser, host] = await Promise.all([launchChromium(), servePlayground()]);
try {
  const page = await browser.newPage({
    viewport: { width: 900, height: 400 },
    deviceScaleFactor: 2,
  });
  await page.goto(host.address);
  await page.getByText('did you mean').waitFor();
  await page.getByRole('log').getByText('Chapters').waitFor();
  await page.locator('.view-lines').click();
  await page.mouse.move(0, 0);
  // Inside the typo's quotes, after the dot.
  for (const key of [
    'Control+End',
    'ArrowUp',
    'End',
    ...Array<string>("nmae'));".length).fill('ArrowLeft'),
    'Control+Space',
  ]) {
    await page.keyboard.press(key);
  }
  await page.locator('.suggest-widget').getByText('chapters: number').waitFor();
  await page.keyboard.press('ArrowDown');
  await page.locator('.suggest-widget').getByText('name: string').waitFor();
  await page.screenshot({ path: join(ROOT, 'docs/playground.png') });
} finally {
  await browser.close();
  host.close();
}
