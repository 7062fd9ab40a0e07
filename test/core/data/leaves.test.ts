import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { get, getAll } from 'surepath';
import { leafCases } from '../../fixtures/leaf-cases.js';
import { shareOf } from '../../support/scope.js';
import { errorsIn } from '../../support/type-tests.js';

const kindFrom = (isNamed, isListed) =>
  isListed ? 'container'
  : isNamed ? 'opaque'
  : 'leaf';

test.each(leafCases)('at run time, this is of the kind %s: %s', (kind, code) => {
  const value = (0, eval)(transformSync(code, { loader: 'ts' }).code);
  const isListed = getAll({ value }, 'value.*').includes('x');
  expect(kindFrom(get({ value }, 'value.label') === 'x', isListed)).toBe(kind);
});

describe.each(shareOf())('TypeScript %s', (version) => {
  test.each(['es2022', 'esnext'])('the types agree under the lib %s', (lib) => {
    const lines = leafCases.flatMap(([, code], index) => [
      `const data${index} = { value: ${code} }; get(data${index}, 'value.label');`,
      `getAll(data${index}, 'value.*');`,
    ]);
    const source = [...lines, "import { get, getAll } from 'surepath';"].join('\n');
    const errors = errorsIn(version, 'leaves', { 'a.ts': source }, { lib: [lib, 'dom'] });
    expect(errors.filter(({ text }) => !text.includes('no key'))).toEqual([]);
    const compiles = (line) => !errors.some((error) => error.line === line);
    expect(
      leafCases.map(([, code], index) => [
        kindFrom(compiles(2 * index + 1), compiles(2 * index + 2)),
        code,
      ]),
    ).toEqual(leafCases);
  });
});
