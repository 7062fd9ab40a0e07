import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compile, createProject, ROOT, STRICT } from './compilers.js';

// Outside tsd, its `expectType` checks assignability only. This stand-in checks identity.
const EXACT = `
type Same<A, B> = (<G>() => G extends A ? 1 : 0) extends <G>() => G extends B ? 1 : 0 ? true : false;
export declare function expectType<Expected>(): <Actual>(
  actual: Actual,
  ...mismatch: Same<Expected, Actual> extends true ? [] : [expected: Expected, actual: Actual]
) => void;
`;

export function withExactAssertions(source) {
  const cuts = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 'expectType') {
      cuts.push(node.arguments.pos - 1);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest, true));
  return cuts
    .sort((a, b) => b - a)
    .reduce((text, cut) => `${text.slice(0, cut)}()${text.slice(cut)}`, source);
}

/** Every file below a folder, by its path in the repository. */
export function filesIn(folder) {
  return Object.fromEntries(
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => /\.\w+$/.test(name))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
      .map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]),
  );
}

/** The type tests whose path passes `isWanted`, with the files that they import. */
export function typeTests(isWanted) {
  const files = Object.entries({ ...filesIn('test-d'), ...filesIn('test/fixtures') })
    .filter(([path]) => !path.endsWith('.test-d.ts') || isWanted(path))
    .map(([path, text]) => [path, path.endsWith('.ts') ? withExactAssertions(text) : text]);
  return Object.fromEntries(files);
}

/** These need neither the source nor other people's types. */
export const isCore = (path) => !/^test-d\/(types\/quirks|ecosystem)\//.test(path);

/** The built declarations without their `@ts-nocheck`, so that the compiler checks them in full. */
export function checkedDeclarations(name = 'index.d.ts') {
  return readFileSync(join(ROOT, 'dist', name), 'utf8').replace('// @ts-nocheck', '');
}

/**
 * A project of type tests. `surepath` is the file `surepath.d.ts`, unless `options` has other paths.
 * With `roots`, the other files count only where those import them.
 */
export function createTypeTestProject(name, files, options = {}, roots = undefined) {
  const paths = { tsd: ['./exact.d.ts'], surepath: ['./surepath.d.ts'], ...options.paths };
  const compilerOptions = { ...STRICT, ...options, paths };
  const all = {
    'tsconfig.json': JSON.stringify({ compilerOptions, files: roots }),
    'exact.d.ts': EXACT,
    ...files,
  };
  if (!options.paths?.surepath) all['surepath.d.ts'] ??= checkedDeclarations();
  return createProject(name, all);
}

export function errorsIn(version, name, files, options = {}) {
  return compile(version, createTypeTestProject(`${name}-${version}`, files, options)).errors;
}
