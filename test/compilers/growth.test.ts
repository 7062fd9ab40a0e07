// Ten times the input may cost about ten times the instantiations, also where keys need an escape.
import { describe, expect, test } from 'vitest';
import { compile, createProject, instantiationsIn } from '../support/compilers.js';
import { EVERYDAY_VERSION, IS_FULL } from '../support/scope.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyOf = (index, hasEscapes) => `key${index}${hasEscapes && index % 6 === 0 ? '.' : ''}`;

/** The type of so many messages, and their paths. */
const SCHEMAS = {
  flat: (count, hasEscapes) => [
    times(count, (index) => `'${keyOf(index, hasEscapes)}': string`),
    times(count, (index) => keyOf(index, hasEscapes).replace('.', '\\.')),
  ],
  'in groups of ten': (count, hasEscapes) => [
    times(
      count / 10,
      (group) =>
        `g${group}: { ${times(10, (index) => `'${keyOf(10 * group + index, hasEscapes)}'?: string`)} }`,
    ),
    times(
      count,
      (index) => `g${Math.floor(index / 10)}.${keyOf(index, hasEscapes).replace('.', '\\.')}`,
    ),
  ],
};

// Of a whole object there are 200 and 2,000 keys, and `%` is one path.
const WHOLE = [
  'flatten(data)[%]',
  'paths(data).includes(%)',
  '% satisfies Paths<Data>',
  '% satisfies Paths<Data, { leavesOnly: true }>',
  '% satisfies PathsTo<Data, string | undefined>',
  'diff(data, data)[0]!.path === %',
  "getAll(data, '**')[0]",
];

// Of these there are 50 and 500 paths, all in `%`. `flatten` makes the compiler work the result out.
const MANY = [
  'flatten(pick(data, [%]))',
  'flatten(pick(data, %))',
  'flatten(omit(data, [%]))',
  'flatten(omit(data, %))',
  "patchIn(data, { %: '' })",
  'allowPaths<Data>()(%)',
];

function costOf(code, [fields, paths]) {
  const literals = paths.map((path) => JSON.stringify(path));
  const given =
    WHOLE.includes(code) ? literals[0] : literals.join(code.includes('%:') ? ": '', " : ', ');
  const source = `import { allowPaths, assertPaths, diff, flatten, getAll, omit, patchIn, paths, pick, type Paths, type PathsTo } from 'surepath';
    interface Data { ${fields} } declare const data: Data; ${code.replace('%', given)};`;
  const project = createProject('growth', { 'main.ts': source });
  const { errors, output } = compile(
    EVERYDAY_VERSION,
    project,
    '--extendedDiagnostics',
    '--singleThreaded',
  );
  expect(errors).toEqual([]);
  return instantiationsIn(output);
}

const cases = Object.keys(SCHEMAS)
  .flatMap((schema) => [true, false].map((hasEscapes) => ({ schema, hasEscapes })))
  .filter((_, index) => Boolean(index) === IS_FULL);

describe.each(cases)(
  'keys that are $schema, with escapes: $hasEscapes',
  ({ schema, hasEscapes }) => {
    test.each([...WHOLE, ...MANY])('%s', (code) => {
      const count = WHOLE.includes(code) ? 200 : 50;
      const [small, large] = [count, 10 * count].map((size) =>
        costOf(code, SCHEMAS[schema](size, hasEscapes)),
      );
      expect(large / small).toBeLessThan(12);
    });

    // Each path narrows what those before it have left, so this one does grow with the square.
    test('assertPaths, from 30 paths to 300', () => {
      const [small, large] = [30, 300].map((size) =>
        costOf('assertPaths(data, [%]); data', SCHEMAS[schema](size, hasEscapes)),
      );
      expect(large / small).toBeLessThan(42);
    });
  },
);
