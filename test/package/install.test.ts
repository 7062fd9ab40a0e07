import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile, ROOT, STRICT, VERSIONS, writeFiles } from '../support/compilers.js';
import { instrument, snippetsIn } from '../support/snippets.js';
import { describeErrors, STRICT_ERRORS, STRICT_PROGRAM } from '../support/strict-program.js';

const scratch = mkdtempSync(join(tmpdir(), 'surepath-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (cwd, command, ...words) =>
  execFileSync(command, words, { cwd, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  run(ROOT, 'npm', 'pack', '--pack-destination', scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

/** A repository of the working tree, so that what is not committed yet is tested too. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .trim()
    .split('\n');
  for (const file of files.filter((name) => existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-m',
    'test',
  );
  return `git+${pathToFileURL(repository)}`;
}

const example = instrument(snippetsIn(readFileSync(join(ROOT, 'README.md'), 'utf8'))[0]);
const NODE_TYPES = { types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] };

function install(source) {
  const app = join(scratch, `app-${source.name}`);
  writeFiles(app, { 'package.json': '{ "private": true }' });
  run(app, 'npm', 'install', '--prefer-offline', source());
  return app;
}

describe('installed from a tarball', () => {
  let app;
  beforeAll(() => void (app = install(tarball)));

  // So all that follows holds for git too.
  test('has the same files as an install from git', () => {
    const filesIn = (folder) =>
      readdirSync(join(folder, 'node_modules'), { recursive: true })
        .filter((name) => name !== '.package-lock.json')
        .map((name) => [name, join(folder, 'node_modules', name)])
        .filter(([, path]) => statSync(path).isFile())
        .map(([name, path]) => [name, statSync(path).mode & 0o100, readFileSync(path, 'latin1')]);
    const [packed, cloned] = [filesIn(app), filesIn(install(gitUrl))];
    expect(cloned.map(([name]) => name)).toEqual(packed.map(([name]) => name));
    expect(
      cloned.filter((file, index) => String(file) !== String(packed[index])).map(([name]) => name),
    ).toEqual([]);
  });

  test('has every example that the recipes name', () => {
    const installed = join(app, 'node_modules/surepath');
    const named = readFileSync(join(installed, 'docs/recipes.md'), 'utf8').match(
      /examples\/[\w./-]+(?=`)/g,
    );
    expect(named.length).toBeGreaterThan(10);
    expect(named.filter((file) => !existsSync(join(installed, file)))).toEqual([]);
  });

  test('its config program changes the two settings that are named, and nothing else', () => {
    const folder = join(app, 'service');
    cpSync(join(app, 'node_modules/surepath/examples/config'), folder, { recursive: true });
    const main = readFileSync(join(folder, 'main.ts'), 'utf8');
    writeFiles(folder, {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          strict: true,
          skipLibCheck: true,
          noEmit: true,
          ...NODE_TYPES,
        },
      }),
      'unmasked.ts': `${main.replace('// @ts-expect-error', '//')}console.log(JSON.stringify(config));`,
    });
    mkdirSync(join(folder, 'node_modules'));
    for (const name of ['zod', 'yaml', 'dotenv']) {
      symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
    }
    const tsx = join(ROOT, 'node_modules/tsx/dist/cli.mjs');
    const load = (env) => {
      const options = { cwd: folder, env, encoding: 'utf8' };
      return JSON.parse(
        execFileSync(process.execPath, [tsx, 'unmasked.ts'], options).split('\n')[1],
      );
    };

    const expected = load({});
    expect([expected.db.password, expected.mail.tls]).toEqual(['for-development', true]);
    writeFiles(folder, { '.env': 'APP__DB__PASSWORD=\nAPP__MAIL__PORT=587\n' });
    expected.server.port = 8080;
    expected.mail.port = 587;
    expect(load({ PORT: '8080' })).toEqual(expected);
    expect(compile('7', folder).errors).toMatchObject([
      { file: 'unmasked.ts', text: expect.stringContaining("no key 'prot' in 'db'") },
    ]);
  });

  test('has an executable tsc in its tsdk folder', () => {
    const tsc = join(app, 'node_modules/surepath/tsdk/tsc');
    expect(() => run(app, tsc)).toThrow('Usage: surepath-lsp');
  });

  function project(name, type, files, options) {
    const compilerOptions = { ...STRICT, ...options };
    writeFiles(join(app, name), {
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      ...files,
    });
    return join(app, name);
  }

  test('brings no other package', () => {
    expect(readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'surepath',
    ]);
  });

  test.each([
    ['module', 'nodenext', 'nodenext'],
    ['commonjs', 'nodenext', 'nodenext'],
    ['module', 'esnext', 'bundler'],
    ['commonjs', 'commonjs', 'bundler'],
  ])(
    "checks and runs the README's example: type %s, module %s, resolution %s",
    (type, module, moduleResolution) => {
      const options = { ...NODE_TYPES, module, moduleResolution, noEmit: false };
      const folder = project(
        `${type}-${moduleResolution}`,
        type,
        { 'check.ts': example.compiled, 'run.ts': example.runnable },
        options,
      );
      expect(compile('6', folder).errors).toEqual(
        example.errors.map(({ line, stated }) => ({
          file: 'check.ts',
          line,
          text: expect.stringContaining(stated),
        })),
      );
      expect(readFileSync(join(folder, 'run.js'), 'utf8')).toContain(
        type === 'module' ? "from 'surepath'" : 'require("surepath")',
      );
      run(folder, process.execPath, 'run.js');
    },
  );

  // The entry of one format reaches the files of the other.
  describe.each(VERSIONS)('the strict entry on TypeScript %s', (version) => {
    const entry = "import 'surepath/strict';";

    test.each([
      ['an ESM file', { 'main.mts': STRICT_PROGRAM, 'entry.cts': entry }, {}],
      ['a CommonJS file', { 'main.cts': STRICT_PROGRAM, 'entry.mts': entry }, {}],
      ['a file, from tsconfig.json', { 'main.ts': STRICT_PROGRAM }, { types: ['surepath/strict'] }],
    ])('reaches %s', (name, files, options) => {
      const folder = project(
        `strict-${version}-${name.replace(/\W/g, '')}`,
        'module',
        files,
        options,
      );
      expect(describeErrors(compile(version, folder).errors)).toEqual(STRICT_ERRORS);
    });
  });

  test.each(VERSIONS.filter((version) => version !== '5.4'))(
    'on TypeScript %s, a wrapper with a fallback passes isolatedDeclarations',
    (version) => {
      const [service] = snippetsIn(readFileSync(join(ROOT, 'docs/wrappers.md'), 'utf8')).filter(
        (code) => code.includes('class ConfigService'),
      );
      const files = { 'service.ts': instrument(service).runnable };
      const options = { ...NODE_TYPES, declaration: true, isolatedDeclarations: true };
      expect(
        compile(version, project(`isolated-${version}`, 'module', files, options)).errors,
      ).toEqual([]);
    },
  );

  test('the strict entry loads, and exports nothing', () => {
    const code =
      "import('surepath/strict').then((esm) => console.log(Object.keys({ ...esm, ...require('surepath/strict') }).length))";
    expect(run(app, process.execPath, '--eval', code).trim()).toBe('0');
  });

  test.each(VERSIONS)(
    'TypeScript %s takes the marks of the CommonJS types in ESM code',
    (version) => {
      const files = {
        'made.cts': `
        import { accessor, dynamic, has } from 'surepath';
        export const path = dynamic('a');
        export const id = accessor<{ readonly id: 1 }>()('id');
        const user: { nick?: string } = {};
        export const narrowed = has(user, 'nick') ? user : undefined;`,
        'used.mts': `
        import { set, unset, type Refusal } from 'surepath';
        import { id, narrowed, path } from './made.cjs';
        set({ b: 1 }, path, 1);
        id.set satisfies (object: { id: 1 }, value: Refusal<"'id' is readonly; use setIn to change a copy">) => void;
        if (narrowed) unset(narrowed, 'nick');
        // @ts-expect-error not marked
        set({ b: 1 }, String(path), 1);`,
      };
      expect(compile(version, project(`mixed-${version}`, 'module', files)).errors).toEqual([]);
    },
  );

  test.each(VERSIONS)(
    'TypeScript %s emits declarations for wrappers, which keep their checks',
    (version) => {
      const wrappers = readFileSync(new URL('wrappers.ts', import.meta.url), 'utf8');
      const library = project(
        `library-${version}`,
        'module',
        { 'wrappers.ts': wrappers },
        { noEmit: false, declaration: true, outDir: '../built' },
      );
      expect(compile(version, library).errors).toEqual([]);

      expect(readFileSync(join(app, 'built/wrappers.d.ts'), 'utf8')).not.toMatch(
        /elided|\bany\[]|: any\b/,
      );

      const use = [
        "import { get, id, read, revision, setting } from '../built/wrappers.js';",
        "[setting('db.port'), read('port'), get({ a: { b: 1 } }, 'a/b'), revision({ meta: { rev: 1 } })] satisfies (number | undefined)[];",
        "setting('db.prot');",
        "id.set({ id: 'a' }, 'b');",
      ];
      writeFiles(join(app, 'built'), { 'package.json': '{ "type": "module" }' });
      const user = project(
        `user-${version}`,
        'module',
        { 'use.ts': use.join('\n') },
        { skipLibCheck: false },
      );
      expect(compile(version, user).errors.map(({ line, text }) => [line, text])).toEqual([
        [3, expect.stringContaining("did you mean 'port'?")],
        [4, expect.stringContaining("'id' is readonly")],
      ]);
    },
  );
});

describe.each(VERSIONS)('on TypeScript %s, a library whose surepath is nested', (version) => {
  const app = join(scratch, `nested-${version}`);
  const NESTED = 'node_modules/forms/node_modules/surepath';
  const USE = "import { field } from 'forms'; export const title = field('title');";

  function errorsOf(use, { home = NESTED, more = '' } = {}) {
    rmSync(app, { recursive: true, force: true });
    for (const name of ['dist', 'package.json']) {
      cpSync(join(ROOT, name), join(app, home, name), { recursive: true });
    }
    const compilerOptions = { ...STRICT, noEmit: false, declaration: true };
    writeFiles(app, {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'use.ts': use,
      'node_modules/forms/package.json':
        '{ "name": "forms", "type": "module", "exports": "./index.js" }',
      'node_modules/forms/index.d.ts': `import type { AccessorFactory } from 'surepath';
        export declare const field: AccessorFactory<{ title: string }>; ${more}`,
    });
    return compile(version, app).errors.map(({ text }) => text);
  }

  test("keeps its user's inferred types from being named, unless it is a peer or re-exports them", () => {
    const code = version.startsWith('5') ? 'TS2742' : 'TS2883';
    expect(errorsOf(USE)).toEqual([expect.stringContaining(code)]);
    expect(errorsOf(USE, { home: 'node_modules/surepath' })).toEqual([]);
    expect(errorsOf(USE, { more: "export type { Accessor } from 'surepath';" })).toEqual([]);
  });
});
