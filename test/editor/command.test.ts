import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-jsonrpc/node';
import { tscPath, writeFiles } from '../support/compilers.js';
import { installProject } from '../support/installed.js';
import { COMMAND, COMPILER_ALONE, startLsp } from '../support/lsp.js';
import { applyEdits } from '../support/servers.js';

const MAIN =
  "import { get } from 'surepath';\nconst shop = { /* 😀é */ owner: 1 }; /* 😀é */ get(shop, 'owner'); shop.owner; get(shop, 'ow');\n";
const [DECLARATION, IN_PATH, ACCESS] = Array.from(MAIN.matchAll(/owner/g), ({ index }) => index);

describe('surepath-lsp', () => {
  let project;
  beforeAll(() => {
    project = installProject(
      '7',
      { 'main.ts': MAIN, 'en.json': '{ "title": "A cart" }' },
      { resolveJsonModule: true },
    );
  });
  afterAll(() => rmSync(project, { recursive: true }));

  async function start(...options) {
    const server = await startLsp(project, ...options);
    await server.write('main.ts', MAIN);
    return server;
  }

  test('gives what the compiler gives wherever there is no path', async () => {
    const answers = [];
    for (const words of [COMPILER_ALONE, COMMAND]) {
      const server = await start(words);
      const send = (method, offset, more) =>
        server.connection
          .sendRequest(method, { ...server.at('main.ts', offset), ...more })
          .catch(({ code, message }) => ({ code, message }));
      const shop = MAIN.indexOf('shop');
      answers.push([
        server.initialized,
        await send('textDocument/completion', ACCESS),
        await send('textDocument/completion', MAIN.indexOf('surepath')),
        await send('textDocument/hover', ACCESS),
        await send('textDocument/definition', ACCESS),
        await send('textDocument/references', shop, { context: { includeDeclaration: true } }),
        await send('textDocument/rename', shop, { newName: 'store' }),
        await send('textDocument/prepareRename', 0),
        await send('no/such/method', 0),
      ]);
      await server.close();
    }
    expect(answers[1]).toEqual(answers[0]);
    expect(JSON.stringify(answers[0][3])).toContain('owner: number');
  });

  test('a list is for the text as it was asked for, though the typist has gone on', async () => {
    const server = await start();
    const listing = server.connection.sendRequest(
      'textDocument/completion',
      server.at('main.ts', IN_PATH),
    );
    const [from, end] = [IN_PATH, IN_PATH + 5].map((at) => server.at('main.ts', at).position);
    await server.write('main.ts', MAIN.replace("'owner'", "'a longer key'"));
    expect(await server.errors('main.ts')).toContain("no key 'a longer key' at the root");
    expect((await listing).items).toMatchObject([
      { label: 'owner', textEdit: { range: { start: from, end } } },
    ]);
    await server.close();
  });

  test('follows edits that come as ranges', async () => {
    const server = await start();
    const { textDocument, position } = server.at('main.ts', MAIN.indexOf("get(shop, 'owner')"));
    await server.connection.sendNotification('textDocument/didChange', {
      textDocument: { ...textDocument, version: 2 },
      contentChanges: [{ range: { start: position, end: position }, text: '\n\n' }],
    });
    const { items } = await server.connection.sendRequest('textDocument/completion', {
      textDocument,
      position: { line: position.line + 2, character: "get(shop, '".length },
    });
    expect(items[0].data).toHaveProperty('surepath');
    await server.close();
  });

  test('ends a completion that is cancelled, and goes on', async () => {
    const server = await start();
    const source = new CancellationTokenSource();
    const listing = server.connection
      .sendRequest('textDocument/completion', server.at('main.ts', IN_PATH + 2), source.token)
      .catch(({ code }) => code);
    source.cancel();
    expect(await listing).toBe(-32800);
    expect(await server.complete('main.ts', IN_PATH)).toMatchObject([{ name: 'owner' }]);
    await server.close();
  });

  test("answers as the tsc that VS Code's native extension starts from a tsdk folder", async () => {
    const tsc = join(realpathSync(join(project, 'node_modules/surepath/tsdk')), 'tsc');
    const profiles = join(project, 'profiles');
    const server = await start([tsc, '--lsp', '--pprofDir', profiles, '--stdio'], {
      isExecutable: true,
    });
    expect(await server.definition('main.ts', IN_PATH)).toEqual([
      { file: 'main.ts', start: DECLARATION, end: DECLARATION + 5 },
    ]);
    expect(readdirSync(profiles)).not.toEqual([]);
    // That extension opens an API session of its own, for other extensions.
    expect(await server.connection.sendRequest('custom/initializeAPISession', {})).toHaveProperty(
      'pipe',
    );
    expect(await server.references('main.ts', IN_PATH)).toHaveLength(3);
    await server.close();
  });

  test('finds TypeScript 7 where it is installed as @typescript/native, beside 6', async () => {
    const both = installProject('6', { 'main.ts': MAIN });
    onTestFinished(() => rmSync(both, { recursive: true }));
    const tsc = join(realpathSync(join(both, 'node_modules/surepath/tsdk')), 'tsc');
    expect(spawnSync(tsc, ['--stdio'], { cwd: both }).stderr.toString()).toContain('has 6.0');

    mkdirSync(join(both, 'node_modules/@typescript'));
    symlinkSync(join(tscPath('7'), '../..'), join(both, 'node_modules/@typescript/native'));
    const server = await startLsp(both, [tsc, '--lsp', '--stdio'], { isExecutable: true });
    await server.write('main.ts', MAIN);
    expect(await server.references('main.ts', IN_PATH)).toHaveLength(3);
    await server.close();
  });

  test('counts in UTF-16, also if the editor would prefer UTF-8', async () => {
    const server = await start(COMMAND, { encodings: ['utf-8', 'utf-16'] });
    expect(server.initialized.capabilities.positionEncoding).toBe('utf-16');
    expect(
      applyEdits({ 'main.ts': MAIN }, await server.rename('main.ts', IN_PATH, 'boss')),
    ).toEqual({ 'main.ts': MAIN.replaceAll('owner', 'boss') });
    await server.close();
  });

  test.each([
    ['markdown', '```typescript\n(property) owner: number\n```'],
    ['plaintext', '(property) owner: number'],
  ])('hovers in %s if the editor asks for that', async (kind, value) => {
    const server = await start(COMMAND, { hoverFormat: kind });
    expect(
      await server.connection.sendRequest('textDocument/hover', server.at('main.ts', IN_PATH)),
    ).toMatchObject({ contents: { kind, value } });
    await server.close();
  });

  test('gives plain text, with the types in the message, to an editor that declares nothing', async () => {
    const server = await start(COMMAND, { isPlain: true });
    const text = `import en from './en.json' with { type: 'json' }; import { get, type ValidPathTo } from 'surepath';
      declare function t<const P extends string>(key: ValidPathTo<{ n: number }, P, string>): void;
      t('n'); get(en, 'title');`;
    await server.write('main.ts', text);
    expect(await server.problems('main.ts')).toMatchObject([
      { message: "'n' holds another type\nIt holds number, and string is wanted.", related: [] },
    ]);
    expect(await server.hover('main.ts', text.indexOf('title'))).toBe(
      '(property) title: string\n\nA cart',
    );
    await server.close();
  });

  test.each(['c%3A', 'C:', 'c:'])(
    'renames in a file that is opened on the drive %s',
    async (drive) => {
      const server = await startLsp(project);
      const uri = `file:///${drive}/app/main.ts`;
      const library = join(project, 'node_modules/surepath/dist/index.js');
      const text = `import { get } from '${library}';\nconst shop = { owner: 1 };\nget(shop, 'owner');\n`;
      await server.connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, text, version: 1, languageId: 'typescript' },
      });
      const { changes } = await server.connection.sendRequest('textDocument/rename', {
        textDocument: { uri },
        position: { line: 1, character: 16 },
        newName: 'boss',
      });
      expect(Object.keys(changes)).toEqual([uri]);
      expect(changes[uri].map(({ range }) => range.start.line).sort()).toEqual([1, 2]);
      await server.close();
    },
  );

  test('leaves the declaration out of the references if asked to', async () => {
    const server = await start();
    for (const offset of [ACCESS, IN_PATH]) {
      const found = await server.connection.sendRequest('textDocument/references', {
        ...server.at('main.ts', offset),
        context: { includeDeclaration: false },
      });
      expect(found.map(({ range }) => range.start)).toEqual(
        [ACCESS, IN_PATH].map((at) => server.at('main.ts', at).position),
      );
    }
    await server.close();
  });

  test('ends a request that is cancelled, and a rename whose text has changed', async () => {
    const server = await start();
    const rename = (...token) =>
      server.connection
        .sendRequest(
          'textDocument/rename',
          { ...server.at('main.ts', IN_PATH), newName: 'boss' },
          ...token,
        )
        .catch(({ code }) => code);
    const source = new CancellationTokenSource();
    const cancelled = rename(source.token);
    source.cancel();
    expect(await cancelled).toBe(-32800);
    expect((await Promise.all([rename(), server.write('main.ts', `${MAIN}\n`)]))[0]).toBe(-32801);
    expect(await server.definition('main.ts', IN_PATH)).toHaveLength(1);
    await server.close();
  });

  test('says "content modified" for references that an edit has overtaken', async () => {
    const server = await start();
    const [answer] = await Promise.all([
      server.references('main.ts', ACCESS).catch(({ code }) => code),
      server.write('main.ts', `${MAIN}\n`),
    ]);
    expect(answer).toBe(-32801);
    expect(await server.references('main.ts', ACCESS)).toHaveLength(3);
    await server.close();
  });

  test("lets the compiler's answer out when its own code fails, logs that, and tells the user once", async () => {
    const manifest = readFileSync(join(project, 'node_modules/typescript/package.json'), 'utf8');
    writeFiles(project, {
      'broken/package.json': manifest,
      'broken/dist/api/async/api.js': "throw new Error('no API today');",
    });
    symlinkSync(join(tscPath('7'), '..'), join(project, 'broken/bin'));
    const server = await start([...COMMAND, '--typescript', 'broken']);
    const shown = [];
    server.connection.onNotification('window/showMessage', ({ message }) => shown.push(message));
    expect(await server.references('main.ts', ACCESS)).toHaveLength(2);
    expect(await server.definition('main.ts', ACCESS)).toEqual([
      { file: 'main.ts', start: DECLARATION, end: DECLARATION + 5 },
    ]);
    await expect
      .poll(server.log)
      .toMatch(/definition failed, and the compiler answered alone.*no API today/);
    expect(shown).toEqual([
      expect.stringMatching(/^surepath failed.*leave out paths.*no API today/),
    ]);
    await server.close();
  });

  const processes = () =>
    execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/ +/))
      .filter(([, , state]) => !state.startsWith('Z'));
  const below = (parent, all = processes()) =>
    all.filter(([, ppid]) => ppid === String(parent)).flatMap(([pid]) => [pid, ...below(pid, all)]);

  test.each([
    [
      'shutdown and exit',
      async ({ connection }) => {
        await connection.sendRequest('shutdown');
        await connection.sendNotification('exit');
      },
    ],
    ['a closed pipe', ({ child }) => child.stdin.end()],
    ['SIGTERM', ({ child }) => child.kill('SIGTERM')],
    ['SIGKILL', ({ child }) => child.kill('SIGKILL')],
    [
      'a crash of the compiler',
      ({ child }) => process.kill(Number(below(child.pid).at(-1)), 'SIGKILL'),
    ],
  ])('leaves no process behind after %s', async (_, end) => {
    const server = await start();
    await server.hover('main.ts', IN_PATH);
    const started = below(server.child.pid);
    expect(started).not.toEqual([]);
    await Promise.all([once(server.child, 'exit'), end(server)]);
    await expect
      .poll(() => processes().filter(([pid]) => started.includes(pid)), { timeout: 10_000 })
      .toEqual([]);
    server.connection.dispose();
  });

  test.each([
    [
      ['--stdio', '--typescript', join(tscPath('6'), '../..')],
      /7\.1 or later is needed.* has 6\.0.*surepath\/plugin/,
    ],
    [['--stdio', '--typescript', 'empty'], /TypeScript was not found in .*empty/],
    [[], /Usage: surepath-lsp --stdio/],
  ])('says what is wrong with %j', (words, message) => {
    mkdirSync(join(project, 'empty'), { recursive: true });
    expect(
      spawnSync(join(project, COMMAND[0]), words, { cwd: project, encoding: 'utf8' }),
    ).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  });
});
