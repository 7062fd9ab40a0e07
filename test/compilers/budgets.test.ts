import { describe, expect, test } from 'vitest';
import { app } from '../../bench/compiler/app.js';
import { instantiationsOf } from '../../bench/compiler/count.js';
import { surepath } from '../../bench/compiler/libraries.js';
import {
  allowing,
  layering,
  listing,
  reading,
  readingUnion,
  takingSeveral,
  translating,
  WHOLE_OBJECTS,
  wrapping,
  writing,
} from '../../bench/compiler/programs.js';
import { costOfFurtherCall, SHAPES } from '../../bench/compiler/shapes.js';
import {
  busyCatalogue,
  config,
  deployment,
  element,
  largeCatalogue,
  pullRequest,
  smallCatalogue,
} from '../../bench/compiler/workloads.js';
import { IS_FULL, shareOf, shareOfCases } from '../support/scope.js';
import { compile, createProject, instantiationsIn } from '../support/compilers.js';
import { createService } from '../support/editors.js';

const wholeObjectBudgets = [203_000, 474_000, 148_000, 322_000, 485_000];

/** A name, the program, and the most instantiations without and with its typo. */
const budgets = [
  ...[
    [config, 2980, 5400],
    [smallCatalogue, 24_000, 26_700],
    [busyCatalogue, 173_000, 176_000],
    [largeCatalogue, 24_600, 27_400],
    [pullRequest, 3460, 6280],
    [deployment, 4150, 7320],
    [element, 2650, 8880],
  ].map(([workload, ...most]) => [`reads: ${workload.name}`, reading(workload, surepath), ...most]),
  ['an app, 2,000 calls', app(surepath), 286_000, 289_000],
  ['set: config', writing(config, surepath), 5500, 8050],
  ['set: catalogue', writing(smallCatalogue, surepath), 42_000, 44_800],
  ['set: 2,000 calls', writing(busyCatalogue, surepath), 277_000, 280_000],
  ['a generic wrapper', wrapping(config, surepath), 3620, 5900],
  ['t(key): catalogue', translating(smallCatalogue, surepath), 19_900, 23_000],
  ['t(key): 2,000 calls', translating(busyCatalogue, surepath), 152_000, 155_500],
  ['a union of 100 paths', readingUnion(smallCatalogue, surepath), 8150, 11_000],
  ['Paths: catalogue', listing(smallCatalogue, surepath), 87_000, 87_000],
  ['Paths: PullRequestEvent', listing(pullRequest, surepath), 11_400, 11_400],
  ...[
    ['patch', smallCatalogue, 6550, 10_350],
    ['patch', largeCatalogue, 6550, 11_150],
    ['pick', smallCatalogue, 17_100, 19_400],
    ['pick', largeCatalogue, 17_100, 19_700],
    ['omit', smallCatalogue, 10_350, 12_400],
    ['omit', largeCatalogue, 11_050, 13_400],
  ].map(([name, workload, ...most]) => [
    `${name}: ${workload.name}`,
    takingSeveral(workload, surepath, name),
    ...most,
  ]),
  ...[smallCatalogue, largeCatalogue].map((workload) => [
    `merge: ${workload.name}`,
    layering(workload),
    8800,
    11_300,
  ]),
  ...[smallCatalogue, largeCatalogue].map((workload) => [
    `allowPaths: ${workload.name}`,
    allowing(workload),
    12_350,
    14_700,
  ]),
  ...Object.entries(WHOLE_OBJECTS).map(([name, program], index) => [
    name,
    program,
    wholeObjectBudgets[index],
  ]),
  [
    'refusing a write through a generic PathsTo',
    {
      lines: ["import { setIn, type PathsTo } from 'surepath';"],
      typo: '<T>(model: T, path: PathsTo<T, string>) => setIn(model, path, null!);',
      proof: [],
    },
    0,
    2550,
  ],
  [
    'refusing a write through a path that was checked for another operation',
    {
      lines: ["import { setIn, type SetValue, type WritablePath } from 'surepath';"],
      typo: "<T, const P extends string>(model: T, path: WritablePath<T, P, 'trySetIn'>, value: SetValue<T, P>) => setIn(model, path, value);",
      proof: [],
    },
    0,
    13_000,
  ],
  [
    'a generic function that returns a Flatten',
    {
      lines: [
        "import { flatten, type Flatten } from 'surepath';",
        'const flat = <Row extends object>(row: Row): Flatten<Row> => flatten(row);',
      ],
      typo: 'flat(1);',
      proof: [],
    },
    999,
  ],
  [
    "inferring an accessor's schema from an annotation",
    {
      lines: [
        "import { accessor, type AccessorFactory } from 'surepath';",
        'const field: AccessorFactory<{ id: number }> = accessor();',
      ],
      typo: "field('di');",
      proof: [],
    },
    13_300,
  ],
];

/** A budget far above its count would let a regression through, so it comes down with the count. */
function expectWithin(count, budget) {
  expect(count).toBeLessThanOrEqual(budget);
  expect(count, 'lower the budget').toBeGreaterThanOrEqual(budget * 0.93);
}

const isHeavy = ([name]) =>
  name in WHOLE_OBJECTS || name.includes(largeCatalogue.name) || name.includes('2,000');
const cases = { everyday: budgets.filter((row) => !isHeavy(row)), heavy: budgets.filter(isHeavy) };

describe.each(shareOfCases(['6', '7'], cases))('TypeScript %s', (version, rows) => {
  test.each(rows)('%s stays within its instantiations', async (_, program, clean, withTypo) => {
    const { lines, typo, proof, needsDom } = program;
    const count = (more, errorLines) =>
      instantiationsOf(version, [...lines, ...more], { needsDom, errorLines });
    const counts = [await count([]), await count([typo], [lines.length + 1])];
    if (proof.length) expect(await count(proof)).toEqual(expect.any(Number));
    expect(counts).toEqual([expect.any(Number), expect.any(Number)]);
    expectWithin(counts[0], clean);
    if (withTypo) expectWithin(counts[1], withTypo);
  });
});

/** For each of `SHAPES`, the most instantiations of one more `get`, and of one more `set`. */
const furtherCallBudgets = [
  [69, 112],
  [75, 146],
  [89, 126],
  [103, 142],
  [75, 112],
  [89, 160],
  [103, 174],
  [120, 193],
  [106, 145],
  [111, 162],
  [75, 137],
  [103, 165],
];

describe.each(shareOf(['6', '7']))('on TypeScript %s, each further call', (version) => {
  test.each(SHAPES.map((shape, index) => [shape.path, shape.group, shape, index]))(
    'of %s, where the group is %s, stays within its instantiations',
    async (_, __, shape, index) => {
      const [read, write] = furtherCallBudgets[index];
      expectWithin(await costOfFurtherCall(version, shape, 'get'), read);
      expectWithin(await costOfFurtherCall(version, shape, 'set'), write);
    },
  );
});

test.each(IS_FULL ? SHAPES.map((shape) => [shape.path, shape.group, shape]) : [])(
  'copies, wrappers and the strict entry take the fast path by %s, where the group is %s',
  async (_, __, shape) => {
    const cost = (call, isStrict) => costOfFurtherCall('7', shape, call, { isStrict });
    expect(await cost('setIn', true)).toBeLessThanOrEqual(250);
    expect(await cost('WritablePath', false)).toBeLessThanOrEqual(250);
    expect(await cost('ValidPath', true)).toBeLessThanOrEqual(130);
  },
);

test.each(shareOf())(
  'on TypeScript %s, an import without skipLibCheck stays within its instantiations',
  (version) => {
    const costOf = (source) => {
      const project = createProject('import-cost', { 'main.ts': source }, { skipLibCheck: false });
      const { errors, output } = compile(version, project, '--extendedDiagnostics');
      return [errors.map(({ text }) => text), instantiationsIn(output)];
    };
    const [, ofLib] = costOf('export {};');
    const [errors, cost] = costOf("import { get } from 'surepath'; get({ name: 1 }, 'nmae');");
    expect(errors).toEqual([expect.stringContaining("did you mean 'name'?")]);
    expectWithin(cost - ofLib, version === '5.4' ? 3700 : 3420);
  },
);

// Its `exports` recur through both arrays and records, which makes 17,000 patterns. The oldest
// compiler pays most for each look at a frame's ancestors, and gives up at five million.
test.each(IS_FULL ? ['5.4'] : [])(
  'on TypeScript %s, Flatten of a package.json stays within its instantiations',
  (version) => {
    const source = `import { flatten } from 'surepath'; import type { PackageJson } from 'type-fest';
      declare const manifest: PackageJson;
      flatten(manifest)['contributors.0.name'] satisfies string | undefined;`;
    const project = createProject('manifest-cost', { 'main.ts': source });
    const { errors, output } = compile(version, project, '--extendedDiagnostics');
    expect(errors).toEqual([]);
    expectWithin(instantiationsIn(output), 2_310_000);
  },
);

// Completions compare the parameter types in the abstract, which a plain check never does.
test.each(IS_FULL ? [] : Object.entries({ get: 5370, set: 6150, getAll: 4900 }))(
  'a completion request for %s stays within %i instantiations',
  (name, budget) => {
    const source = `${pullRequest.schema} import { ${name} } from 'surepath'; declare const data: Schema; ${name}(data, 'pull_request.user.¦')`;
    const { service, edit, file } = createService(
      createProject('completion-cost', { 'main.ts': '' }),
    );
    edit(source);
    expect(
      service.getCompletionsAtPosition(file, source.indexOf('¦'), {}).entries.length,
    ).toBeGreaterThan(10);
    expectWithin(service.getProgram().getInstantiationCount(), budget);
  },
);
