import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/compilers.js';
import { installProject } from '../support/installed.js';

const FILES = {
  'src/shop.ts': 'export const shop = {\n  /** Who runs it. */\n  owner: { name: "Ada" },\n};\n',
  'src/main.ts':
    "import { get } from 'surepath';\nimport { shop } from './shop.js';\nget(shop, 'owner.name'); // 'owner.name'\n",
};

test("Neovim, started in src/ with the manual's set-up, hovers, jumps and renames", () => {
  const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'));
  const project = installProject('7', { ...FILES, 'init.lua': setUp });
  const script = join(ROOT, 'test/hosts/programs/neovim.lua');
  const { status, stdout, stderr } = spawnSync(
    'nvim',
    ['--headless', '-n', '-i', 'NONE', '-u', '../init.lua', 'main.ts', '-S', script],
    {
      cwd: join(project, 'src'),
      env: { ...process.env, XDG_CACHE_HOME: project, XDG_STATE_HOME: project },
      encoding: 'utf8',
      timeout: 120_000,
    },
  );
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    hover: expect.stringContaining('Who runs it.'),
    jumpedTo: ['shop.ts', 3, 2],
  });
  expect(readFileSync(join(project, 'src/main.ts'), 'utf8')).toBe(
    FILES['src/main.ts'].replace('owner', 'boss'),
  );
  expect(readFileSync(join(project, 'src/shop.ts'), 'utf8')).toBe(
    FILES['src/shop.ts'].replace('owner', 'boss'),
  );
  rmSync(project, { recursive: true });
});
