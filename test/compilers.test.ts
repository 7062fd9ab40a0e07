import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { compile, createProject, ROOT, VERSIONS } from './support/compilers.js';

// Outside tsd, its `expectType` checks assignability only. This stand-in checks identity.
const EXACT = `
type Same<A, B> = (<G>() => G extends A ? 1 : 0) extends <G>() => G extends B ? 1 : 0 ? true : false;
export declare function expectType<Expected>(): <Actual>(
  actual: Actual,
  ...mismatch: Same<Expected, Actual> extends true ? [] : [expected: Expected, actual: Actual]
) => void;
`;

function withExactAssertions(source) {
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

function typeTests(...folders) {
  const files = { 'exact.d.ts': EXACT };
  for (const folder of folders) {
    for (const entry of readdirSync(join(ROOT, folder), { withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const text = readFileSync(join(ROOT, folder, entry.name), 'utf8');
      files[`${folder}/${entry.name}`] = withExactAssertions(text);
    }
  }
  return files;
}

const paths = { tsd: ['./exact.d.ts'] };
const core = typeTests('test-d', 'test/fixtures');

describe.each(VERSIONS)('TypeScript %s', (version) => {
  const errorsIn = (name, files, options) =>
    compile(version, createProject(`${name}-${version}`, files, options)).errors;

  test.each([
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ])(
    'the type tests pass without DOM, Node or skipLibCheck (exactOptionalPropertyTypes %s, noUncheckedIndexedAccess %s)',
    (exactOptionalPropertyTypes, noUncheckedIndexedAccess) => {
      const optional = `
        import { set } from 'surepath';
        declare const levels: { top?: number; low?: number | undefined };
        set(levels, 'low', undefined);
        ${exactOptionalPropertyTypes ? '// @ts-expect-error' : ''}
        set(levels, 'top', undefined);`;
      const options = {
        paths,
        skipLibCheck: false,
        exactOptionalPropertyTypes,
        noUncheckedIndexedAccess,
      };
      expect(errorsIn('matrix', { ...core, 'optional.ts': optional }, options)).toEqual([]);
    },
  );

  test('the type tests pass with the newest lib', () => {
    expect(errorsIn('esnext', core, { paths, lib: ['esnext'] })).toEqual([]);
  });

  test("the type tests pass on other people's types", () => {
    const files = {
      ...typeTests('test-d/ecosystem'),
      'test-d/schemas.ts': core['test-d/schemas.ts'],
    };
    // type-fest 5 itself needs 5.9.
    if (version === '5.4') delete files['test-d/ecosystem/type-fest.test-d.ts'];
    expect(
      errorsIn('ecosystem', files, { paths, lib: ['es2022', 'dom'], resolveJsonModule: true }),
    ).toEqual([]);
  });

  test('the stand-in for expectType refuses a type that is only assignable', () => {
    const source =
      "import { expectType } from 'tsd';\nexpectType<1>(1 as const);\nexpectType<number>(1 as const);";
    const errors = errorsIn(
      'exact',
      { 'exact.d.ts': EXACT, 'a.ts': withExactAssertions(source) },
      { paths },
    );
    expect(errors.map(({ line }) => line)).toEqual([3]);
  });

  const calls = [
    "const port = get(config, 'db.port').toFixed();",
    "set(config, 'db.hosts.0', 'a');",
    "unset(config, 'db.port');",
    "get(config, 'db.prot');",
    "set(config, 'db.port', 'x');",
  ];
  const expectTwoErrors = (errors) => {
    expect(errors.map(({ line }) => line)).toEqual([6, 7]);
    expect(errors[0].text).toContain("no key 'prot' in 'db'; did you mean 'port'?");
  };
  const imports = "import { get, set, unset } from 'surepath';";
  const schema = '{ db?: { port?: number; hosts?: string[] } }';

  test('typos are caught without strict', () => {
    const source = [imports, `declare const config: ${schema};`, ...calls].join('\n');
    expectTwoErrors(errorsIn('loose', { 'a.ts': source }, { strict: false }));
  });

  test('an object whose keys are all optional is flattened without strict', () => {
    const source = [
      "import { flatten } from 'surepath';",
      `const flat = flatten({} as ${schema});`,
      "flat['db.port'].toFixed();",
      "flat['db.port'].trim();",
    ].join('\n');
    expect(
      errorsIn('loose', { 'a.ts': source }, { strict: false }).map(({ line }) => line),
    ).toEqual([4]);
  });

  test('typos are caught in JavaScript under checkJs', () => {
    const source = [imports, `const config = /** @type {${schema}} */ ({});`, ...calls]
      .join('\n')
      .replace(').toF', ')?.toF');
    expectTwoErrors(errorsIn('javascript', { 'a.js': source }, { allowJs: true, checkJs: true }));
  });
});
