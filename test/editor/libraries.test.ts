// Paths as they stand among real libraries, and in code that is still being typed.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/compilers.js';
import { installProject, startServer } from '../support/installed.js';
import { shareOf } from '../support/scope.js';
import { applyEdits } from '../support/servers.js';
import { unmark } from './cases.js';

const PROGRAMS = {
  Zod: `import { z } from 'zod';
    const schema = z.object({ db: z.object({ «port»: z.number().optional() }).array() });
    get(schema.parse({}), 'db.0.«port»'); z.literal('db.0.port');`,
  React: `import { memo, useState, type ComponentProps, type FC } from 'react';
    interface Row { db: { «port»: number } }
    type Props<T> = { by: Paths<T>; label?: string } & Omit<ComponentProps<'input'>, 'name'>;
    const Sort: FC<Props<Row>> = () => null;
    const Kept = memo(Sort);
    export const all = [<Sort by="db.«port»" title="db.port" />, <Kept by="db.«port»" />, useState<Paths<Row>>('db.«port»')];`,
  Zustand: `import { createStore } from 'zustand/vanilla';
    interface State { db: { «port»: number } }
    const store = createStore<State>(() => ({ db: { «port»: 1 } }));
    store.setState((state) => setIn(state, 'db.«port»', 2)); get(store.getState(), 'db.«port»');`,
  'a recursive type': `interface Tree { «port»: number; next?: Tree; all: Tree[] }
    declare const tree: Tree; get(tree, 'next.all.0.next.«port»'); getAll(tree, '**.«port»'); get(tree.next?.next, '«port»');`,
  'types that are named like built-in leaves': `interface File { «port»: number } class RingBuffer { file!: File }
    declare const app: { ring: RingBuffer; bytes: Uint8Array }; get(app, 'ring.file.«port»'); getAll(app, '**.«port»');`,
  'a built-in leaf with a key of the same name': `interface Box { «size»: number }
    declare const app: { box: Box; seen: Map<string, Box>; ids: Set<1> }; getAll(app, '*.«size»');`,
  'unfinished code': `const app = { db: { «port»: { a: 1 } } };
    get(app, 'db.«port».b'); get(app, 'db.«port».'); setIn(app, 'db.«port»'); get(missing, 'db.port'); get(app, 'port[');
    get(app, 'db.«port»'`,
};

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  let project, server;
  beforeAll(async () => {
    project = installProject(version, { 'main.tsx': '' }, { jsx: 'react-jsx' });
    for (const name of ['zod', 'zustand', '@types/react', '@octokit/webhooks-types']) {
      mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
      symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name));
    }
    server = await startServer(version, project);
  });
  afterAll(async () => {
    await server?.close();
    rmSync(project, { recursive: true });
  });

  test.each(Object.entries(PROGRAMS))('renames from either end with %s', async (_, code) => {
    const marked = `import { get, getAll, setIn, type Paths } from 'surepath';\n${code}`;
    const { text, spans } = unmark('main.tsx', marked);
    await server.write('main.tsx', text);
    for (const { start } of [spans[0], spans.at(-1)]) {
      const edits = await server.rename('main.tsx', start, 'socket');
      expect(applyEdits({ 'main.tsx': text }, edits)).toEqual({
        'main.tsx': marked.replaceAll(/«\w+»/g, 'socket'),
      });
    }
    expect(server.log()).toBe('');
  });

  test("goes into a library's union of events, and does not rename there", async () => {
    const text = `import type { WebhookEvent } from '@octokit/webhooks-types'; import { get } from 'surepath';
      declare const event: WebhookEvent; get(event, 'repository.owner.login');`;
    await server.write('main.tsx', text);
    const at = text.indexOf('login');
    expect(await server.hover('main.tsx', at)).toContain('login: string');
    expect(await server.definition('main.tsx', at)).toContainEqual(
      expect.objectContaining({ file: expect.stringContaining('schema.d.ts') }),
    );
    expect(await server.rename('main.tsx', at, 'nick')).toContain('cannot be renamed');
  });
});
