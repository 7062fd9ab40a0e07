import { describe, expect, test } from 'vitest';
import { VERSIONS } from '../support/compilers.js';
import { shareOf, shareOfCases } from '../support/scope.js';
import {
  checkedDeclarations,
  errorsIn as errorsOn,
  isCore,
  typeTests,
  withExactAssertions,
} from '../support/type-tests.js';

const core = typeTests(isCore);

const flags = (exactOptionalPropertyTypes, noUncheckedIndexedAccess) => ({
  skipLibCheck: false,
  exactOptionalPropertyTypes,
  noUncheckedIndexedAccess,
});
const settings = {
  everyday: [flags(false, false), flags(true, true)],
  heavy: [flags(false, true), { ...flags(true, false), lib: ['esnext'] }],
};

describe.each(shareOfCases(VERSIONS, settings))('TypeScript %s', (version, cases) => {
  test.each(cases)('the type tests pass without DOM or Node, with %j', (options) => {
    const optional = `
      import { set } from 'surepath';
      declare const levels: { top?: number; low?: number | undefined };
      set(levels, 'low', undefined);
      ${options.exactOptionalPropertyTypes ? '// @ts-expect-error' : ''}
      set(levels, 'top', undefined);`;
    expect(errorsOn(version, 'matrix', { ...core, 'optional.ts': optional }, options)).toEqual([]);
  });
});

describe.each(shareOf())('TypeScript %s', (version) => {
  const errorsIn = (...all) => errorsOn(version, ...all);

  test("the type tests pass on other people's types", () => {
    // type-fest 5 itself needs 5.9.
    const isWanted = (path) =>
      path.includes('/ecosystem/') && !(version === '5.4' && path.includes('type-fest'));
    expect(
      errorsIn('ecosystem', typeTests(isWanted), {
        lib: ['es2022', 'dom'],
        resolveJsonModule: true,
      }),
    ).toEqual([]);
  });

  test('the declarations are checked in full, in both formats', () => {
    const names = ['index.d.ts', 'index.d.cts'];
    const planted = names.map((name) => [
      name,
      `${checkedDeclarations(name)}type Planted = Missing;`,
    ]);
    const errors = errorsIn('declarations', Object.fromEntries(planted), { skipLibCheck: false });
    expect(errors.map(({ file, text }) => [file, text]).sort()).toEqual(
      names.sort().map((name) => [name, expect.stringContaining("Cannot find name 'Missing'")]),
    );
  });

  test('the stand-in for expectType refuses a type that is only assignable', () => {
    const source =
      "import { expectType } from 'tsd';\nexpectType<1>(1 as const);\nexpectType<number>(1 as const);";
    const errors = errorsIn('exact', { 'a.ts': withExactAssertions(source) });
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

  test('typos are caught under the oldest lib', () => {
    const source = [imports, `declare const config: ${schema};`, ...calls].join('\n');
    const files = { 'a.ts': source.replace(').toF', ')?.toF') };
    expectTwoErrors(errorsIn('es5', files, { lib: ['es5'], skipLibCheck: false }));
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
