// On TypeScript 7, a content mapper turns a file of another language into generated code.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import { STRICT, writeFiles } from '../support/compilers.js';
import { installProject } from '../support/installed.js';
import { startLsp } from '../support/lsp.js';
import { applyEdits } from '../support/servers.js';

/** A page is a line of prose, and then code. The mapper puts two lines of its own before that code. */
const MAPPER = `
const rpc = require(${JSON.stringify(createRequire(import.meta.url).resolve('vscode-jsonrpc/node'))});
const connection = rpc.createMessageConnection(process.stdin, process.stdout);
const HEAD = "import { get } from 'surepath';\\nimport { shop } from './shop.js';\\n";
connection.onRequest((method, { content } = {}) => {
  if (method === 'initialize') return { positionEncoding: 'utf-16', diagnosticSource: 'page' };
  if (method !== 'transform') return {};
  const start = content.indexOf('\\n') + 1;
  const code = content.slice(start);
  const VERBATIM = 0, ATOM = 1;
  const kind = content.startsWith('Opaque') ? ATOM : VERBATIM;
  return { text: HEAD + code, extension: '.ts', mappings: [[HEAD.length, code.length, start, code.length, kind]] };
});
connection.listen();
`;

async function renameBeside(prose) {
  const files = {
    'shop.ts': 'export const shop = { owner: 1 };',
    'about.page': `${prose}\nget(shop, 'owner');\n`,
  };
  const project = installProject('7', files);
  writeFiles(project, {
    'tsconfig.json': JSON.stringify({
      compilerOptions: STRICT,
      contentMappers: [{ package: 'page-mapper', extensions: ['.page'] }],
    }),
    'node_modules/page-mapper/index.cjs': MAPPER,
    'node_modules/page-mapper/package.json': JSON.stringify({
      name: 'page-mapper',
      version: '1.0.0',
      typescript: { contentMapper: { exec: [process.execPath, 'index.cjs'] } },
    }),
  });
  const server = await startLsp(project);
  onTestFinished(async () => {
    await server.close();
    rmSync(project, { recursive: true });
  });
  await server.write('shop.ts', files['shop.ts']);
  const edits = await server.rename('shop.ts', files['shop.ts'].indexOf('owner'), 'boss');
  return typeof edits === 'string' ? edits : applyEdits(files, edits)['about.page'];
}

test("a rename edits a mapped file at the user's offsets", async () => {
  expect(await renameBeside('The owner é.')).toBe("The owner é.\nget(shop, 'boss');\n");
});

test('a rename is refused where the mapper gives no exact place', async () => {
  expect(await renameBeside('Opaque.')).toMatch(/^about\.page has this key in a path/);
});
