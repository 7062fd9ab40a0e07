import { rmSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { installProject, startServer } from '../support/installed.js';
import { shareOf } from '../support/scope.js';
import { applyEdits } from '../support/servers.js';
import { CASES, HEADER, JAVASCRIPT, SCHEMA, unmark } from './cases.js';

const schema = unmark('schema.ts', SCHEMA);
const MESSAGES = '{\n  "cart": { "title": "Cart" }\n}\n';
const SAVED = {
  'schema.ts': schema.text,
  'main.tsx': '',
  'checked.js': '',
  'messages.json': MESSAGES,
};
const sorted = (spans) => spans.map(({ file, start, end }) => `${file} ${start} ${end}`).sort();

describe.each(shareOf(['5.9', '6', '7']))('TypeScript %s', (version) => {
  let project, server;
  beforeAll(async () => {
    project = installProject(version, SAVED, {
      jsx: 'preserve',
      checkJs: true,
      resolveJsonModule: true,
    });
    server = await startServer(version, project);
  });
  afterEach(() => expect(server.log()).toBe(''));
  afterAll(async () => {
    await server?.close();
    rmSync(project, { recursive: true });
  });

  /** Opens unsaved text, whose marks say what is expected. */
  async function open(marked, file = 'main.tsx') {
    const { text, spans } = unmark(file, marked);
    await server.write('main.tsx', '');
    await server.write('checked.js', '');
    await server.write(file, text);
    return { text, spans };
  }

  /** The program after a rename at its first mark, without its header. */
  async function renamed(marked, name) {
    const { text, spans } = await open(HEADER + marked);
    const edits = await server.rename('main.tsx', spans[0].start, name);
    return typeof edits === 'string' ? edits : (
        applyEdits({ 'main.tsx': text }, edits)['main.tsx'].slice(HEADER.length)
      );
  }

  test.each([
    ...Object.entries(CASES).map(([name, code]) => [name, HEADER + code, 'main.tsx']),
    ['checked JavaScript', JAVASCRIPT, 'checked.js'],
  ])('follows %s', async (_, marked, file) => {
    const { text, spans } = await open(marked, file);
    expect(await server.errors(file)).toEqual([]);
    for (const { start, end } of spans) {
      const where = text.slice(start - 40, end);
      expect([where, await server.definition(file, start + 1)]).toEqual([where, schema.spans]);
      expect([where, await server.hover(file, start)]).toEqual([
        where,
        expect.stringMatching(/port: number[^]*Where it listens\.\s+@deprecated use url/),
      ]);
    }
    const all = [...schema.spans, ...spans];
    for (const from of [schema.spans[0], spans[0]]) {
      if (from.file === 'schema.ts') await server.write('schema.ts', schema.text);
      expect(sorted(await server.references(from.file, from.start))).toEqual(sorted(all));
      const edits = await server.rename(from.file, from.start, 'socket');
      expect(applyEdits({ [file]: text, 'schema.ts': schema.text }, edits)).toEqual({
        [file]: marked.replaceAll('«port»', 'socket'),
        'schema.ts': SCHEMA.replace('«port»', 'socket'),
      });
    }
  });

  test('follows paths in files that are not open, also in another project', async () => {
    const uses =
      "import { get } from 'surepath'; import { shop } from '../lib/shop.js'; get(shop, 'owner');";
    const config = (more) =>
      JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          strict: true,
          composite: true,
          plugins: [{ name: 'surepath/plugin' }],
        },
        ...more,
      });
    const files = {
      'tsconfig.json': JSON.stringify({
        files: [],
        references: [{ path: 'lib' }, { path: 'app' }],
      }),
      'lib/tsconfig.json': config(),
      'lib/shop.ts': 'export const shop = { owner: 1 };',
      'lib/closed.ts': uses,
      'app/tsconfig.json': config({ references: [{ path: '../lib' }] }),
      'app/open.ts': uses,
      'app/closed.ts': uses,
    };
    const expected = Object.fromEntries(
      Object.entries(files).map(([file, text]) => [file, text.replace('owner', 'boss')]),
    );
    const workspace = installProject(version, files);
    for (const from of ['lib/shop.ts', 'app/open.ts']) {
      const fresh = await startServer(version, workspace);
      await fresh.write(from, files[from]);
      expect(
        applyEdits(files, await fresh.rename(from, files[from].indexOf('owner'), 'boss')),
      ).toEqual(expected);
      await fresh.close();
    }
    rmSync(workspace, { recursive: true });
  });

  test('each key of a path has its own answers', async () => {
    const { spans } = await open(`${HEADER}get(app, '«byName».«x».«host»');`);
    const hovers = await Promise.all(spans.map(({ start }) => server.hover('main.tsx', start)));
    expect(hovers.map((text) => /\(.*/.exec(text)[0])).toEqual([
      '(property) byName: Record<string, Db>',
      '(index) x: Db',
      '(property) host: string | undefined',
    ]);
    expect(await server.definition('main.tsx', spans[1].start)).toEqual([]);
  });

  test('follows a key into imported JSON', async () => {
    const { spans } = await open(
      `${HEADER}import messages from './messages.json' with { type: 'json' }; get(messages, 'cart.«title»');`,
    );
    const start = MESSAGES.indexOf('title');
    expect(await server.definition('main.tsx', spans[0].start)).toEqual([
      { file: 'messages.json', start, end: start + 5 },
    ]);
    expect(sorted(await server.rename('main.tsx', spans[0].start, 'heading'))).toEqual(
      sorted([...spans, { file: 'messages.json', start, end: start + 5 }]),
    );
  });

  test('a key of a union has every declaration, and is renamed as plain access is', async () => {
    const program = (cat, dog, path) =>
      `interface Cat { ${cat}: 1 } interface Dog { ${dog}: 2 } interface Car { age: 3 } declare const pet: Cat | Dog, dog: Dog; get(pet, '${path}'); dog.${dog.replace(/[«»]/g, '')};`;
    const { spans } = await open(HEADER + program('«age»', '«age»', '«age»'));
    expect(sorted(await server.definition('main.tsx', spans[2].start))).toEqual(
      sorted(spans.slice(0, 2)),
    );
    expect(await renamed(program('«age»', 'age', 'age'), 'years')).toBe(
      program('years', 'age', 'years'),
    );
    expect(await renamed(program('age', 'age', '«age»'), 'years')).toBe(
      program('years', 'years', 'years'),
    );
  });

  test.each([
    [
      'a variable, and not its shorthand',
      "const «id» = 1; const row = { id }; get(row, 'id');",
      "const key = 1; const row = { id: key }; get(row, 'id');",
    ],
    [
      'the variable from its shorthand',
      "const id = 1; const row = { «id» }; get(row, 'id');",
      "const key = 1; const row = { id: key }; get(row, 'id');",
    ],
    [
      'a shorthand, and not its variable',
      "const id = 1; const row = { id }; get(row, '«id»');",
      "const id = 1; const row = { key: id }; get(row, 'key');",
    ],
    [
      'a shorthand and its uses',
      "const id = 1; const row = { id }; get(row, '«id»'); row.id + id;",
      "const id = 1; const row = { key: id }; get(row, 'key'); row.key + id;",
    ],
    [
      "a patch's shorthand",
      'const id = 1; const row = { «id»: 0 }; sp.patch(row, { id });',
      'const id = 1; const row = { key: 0 }; sp.patch(row, { key: id });',
    ],
    [
      'from a destructuring',
      "const row = { id: 0 }; const { «id»: x } = row; get(row, 'id');",
      "const row = { key: 0 }; const { key: x } = row; get(row, 'key');",
    ],
    [
      'a parameter property',
      "class Row { constructor(public id: 1) {} } get(new Row(1), '«id»');",
      "class Row { constructor(public key: 1) {} } get(new Row(1), 'key');",
    ],
    [
      'an implementation',
      "interface A { «id»: 1 } class B implements A { id = 1 as const } get(new B(), 'id');",
      "interface A { key: 1 } class B implements A { key = 1 as const } get(new B(), 'key');",
    ],
    [
      'a path that a record also answers, as it does plain access',
      "interface A { «id»: 1 } declare const a: A | Record<string, 1>; get(a, 'id'); a.id;",
      "interface A { key: 1 } declare const a: A | Record<string, 1>; get(a, 'key'); a.key;",
    ],
    [
      "a path that a library's type also answers, as it does plain access",
      "interface A { «message»: 1 } declare const a: A | Error; get(a, 'message'); a.message;",
      "interface A { key: 1 } declare const a: A | Error; get(a, 'key'); a.key;",
    ],
    [
      'one side of an intersection, as it does plain access',
      "class Pet { tag = 1 } class Row { «tag» = 1 } declare const both: Pet & Row; sp.pick(both, 'tag'); both.tag; new Pet().tag;",
      "class Pet { tag = 1 } class Row { key = 1 } declare const both: Pet & Row; sp.pick(both, 'key'); both.key; new Pet().tag;",
    ],
    [
      'every property that a wildcard reaches',
      "interface A { «token»: 1 } interface B { token: 2 } declare const all: { a: A; b: B }; sp.omit(all, '*.token'); all.b.token;",
      "interface A { key: 1 } interface B { key: 2 } declare const all: { a: A; b: B }; sp.omit(all, '*.key'); all.b.key;",
    ],
    [
      'both types of a place that takes the paths of either',
      "interface A { «id»: 1 } interface B { id: 2 } const sort: { of: 'a'; by: Paths<A> } | { of: 'b'; by: Paths<B> } = { of: 'b', by: 'id' };",
      "interface A { key: 1 } interface B { key: 2 } const sort: { of: 'a'; by: Paths<A> } | { of: 'b'; by: Paths<B> } = { of: 'b', by: 'key' };",
    ],
    [
      'no text in a place that takes a path or a text',
      "interface A { «id»: 1 } const cell: { is: 'path'; text: Paths<A> } | { is: 'label'; text: string } = { is: 'label', text: 'id' };",
      "interface A { key: 1 } const cell: { is: 'path'; text: Paths<A> } | { is: 'label'; text: string } = { is: 'label', text: 'id' };",
    ],
  ])('renames %s', async (_, before, after) => {
    expect(await renamed(before, 'key')).toBe(after);
  });

  test.each([
    "get(new Error(), '«message»');",
    "get(app, 'byName.«x»');",
    "declare const sizes: Record<'s' | 'm', 1>; get(sizes, '«s»');",
  ])('refuses to rename %s', async (code) => {
    expect(await renamed(code, 'key')).toContain('not every type that has it declares it');
  });

  test('refuses a rename after which a wildcard would miss a property', async () => {
    const program = (path) =>
      `interface A { «token»: 1 } declare const all: { a: A; b: Record<string, 1> }; sp.omit(all, ${path});`;
    expect(await renamed(program("'*.token'"), 'key')).toMatch(
      /^'\*\.token' in main\.tsx also names 'token' where it cannot be renamed.*dynamic\(\)/,
    );
    expect(await renamed(program("sp.dynamic('*.token')"), 'key')).toContain('A { key: 1 }');
  });

  test('lists 10,000 paths of one file', async () => {
    const { spans } = await open(HEADER + "get(app, 'db.«port»');\n".repeat(10_000));
    expect(await server.references('main.tsx', spans[0].start)).toHaveLength(10_001);
  });

  test('a key that needs an escape still has one', async () => {
    const after = await renamed(
      String.raw`const all = { hosts: { '«a.org»': { up: 1 } } }; get(all, 'hosts.a\\.org.up');`,
      'b.com',
    );
    const path = version === '7' ? String.raw`hosts.b\\.com.up` : 'hosts["b.com"].up';
    expect(after).toBe(`const all = { hosts: { 'b.com': { up: 1 } } }; get(all, '${path}');`);
  });

  test.each([
    ["get(app, 'db.«prot»');", 'port'],
    ["get(app, '«lsit».0.host', 'lsit');", 'list'],
    ["sp.set(app, ['db', '«Host»'], 'x');", 'host'],
    ["sp.pick(app, ['title', 'list.*.«hots»']);", 'host'],
    ["sp.patch(app, { title: 'x', 'db.«prot»': 1 });", 'port'],
    ['sp.merge(app, { db: { «prot»: 1 } });', 'port'],
    [String.raw`get(app, '«a\\.c».port');`, String.raw`a\\.b`],
  ])('fixes the typo in %s', async (marked, meant) => {
    const { text } = await open(HEADER + marked);
    const fixes = (await server.fixes('main.tsx')).filter(({ title }) => /^Change '/.test(title));
    const fixed = HEADER + marked.replace(/«.*»/, meant);
    expect(fixes.map(({ edits }) => applyEdits({ 'main.tsx': text }, edits)['main.tsx'])).toEqual([
      fixed,
    ]);
    await server.write('main.tsx', fixed);
    expect(await server.errors('main.tsx')).toEqual([]);
  });

  test.each([
    ["get(job, 'steps');", true],
    ["sp.omit(job, 'steps');", false],
    ["sp.unsetIn(job, 'steps');", false],
  ])('the fix for %s is preferred: %s', async (code, isPreferred) => {
    await open(`${HEADER}declare const job: { step?: number }; ${code}`);
    expect(await server.fixes('main.tsx')).toContainEqual(
      expect.objectContaining({ title: "Change 'steps' to 'step'", isPreferred }),
    );
  });
});
