import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { leafCases } from '../fixtures/leaf-cases.js';
import { installProject, startServer } from '../support/installed.js';
import { shareOf } from '../support/scope.js';

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  let project, server;
  beforeAll(async () => {
    project = installProject(version, { 'main.ts': '' }, { lib: ['es2022', 'dom'] });
    server = await startServer(version, project);
  });
  afterAll(async () => {
    await server?.close();
    rmSync(project, { recursive: true });
  });

  async function write(code) {
    const text = `import { get, getAll } from 'surepath';\n${code}`;
    await server.write('main.ts', text);
    return (end) => text.indexOf(end) + end.lastIndexOf('.') + 1;
  }

  test.each(leafCases)('the editor takes this for the kind %s: %s', async (kind, code) => {
    const lastKey = await write(`const value = ${code.replace("'x'", '{ inner: 1 }')};
      get({ value }, 'value.label'); getAll({ value }, 'value.*.inner'); getAll({ value }, '**.inner');`);
    const isFollowed = async (path) =>
      (await server.definition('main.ts', lastKey(path))).length > 0;
    expect([
      await isFollowed('value.label'),
      await isFollowed('*.inner'),
      await isFollowed('**.inner'),
    ]).toEqual([kind !== 'leaf', kind === 'container', kind === 'container']);
  });

  test("hovers over a File's name", async () => {
    const lastKey = await write("declare const form: { upload: File }; get(form, 'upload.name');");
    expect(await server.hover('main.ts', lastKey('upload.name'))).toContain('name: string');
  });

  test("a rename behind a wildcard leaves a leaf's key alone", async () => {
    const lastKey = await write(`interface Box { label: string }
      class Registry extends Map { label = '' }
      declare const app: { box: Box; registry: Registry }; getAll(app, '*.label');`);
    const edits = await server.rename('main.ts', lastKey('*.label'), 'title');
    expect(edits.map(({ start }) => start).sort((left, right) => left - right)).toEqual([
      lastKey('label: string'),
      lastKey('*.label'),
    ]);
  });
});
