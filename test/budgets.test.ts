import { describe, expect, test } from 'vitest';
import { surepath } from '../bench/compiler/libraries.js';
import { measure } from '../bench/compiler/measure.js';
import {
  listing,
  reading,
  readingUnion,
  takingSeveral,
  translating,
  writing,
} from '../bench/compiler/programs.js';
import {
  largeCatalogue,
  pullRequest,
  smallCatalogue,
  WORKLOADS,
} from '../bench/compiler/workloads.js';
import { createProject } from './support/compilers.js';
import { createService } from './support/editors.js';

const budgets = [
  ...WORKLOADS.map((workload) => [
    `reads: ${workload.name}`,
    workload.budget,
    reading(workload, surepath),
  ]),
  // Just under the cheapest peer's.
  ['Paths: catalogue', 93_000, listing(smallCatalogue, surepath)],
  ['Paths: PullRequestEvent', 11_500, listing(pullRequest, surepath)],
  ['t(key): catalogue', 45_000, translating(smallCatalogue, surepath)],
  // A little over today's cost, to catch a slip.
  ['set: catalogue', 175_000, writing(smallCatalogue, surepath)],
  ...[smallCatalogue, largeCatalogue].flatMap((workload) =>
    Object.entries({ patch: 29_000, pick: 20_000, omit: 20_000 }).map(([name, budget]) => [
      `${name}: ${workload.name}`,
      budget,
      takingSeveral(workload, surepath, name),
    ]),
  ),
  ['a union of 100 paths', 20_000, readingUnion(smallCatalogue, surepath)],
  [
    'refusing a write through a generic PathsTo',
    2000,
    {
      lines: [
        "import { setIn, type PathsTo } from 'surepath';",
        '<T>(model: T, path: PathsTo<T, string>) => setIn(model, path, null!);',
      ],
      proof: [],
    },
  ],
];

describe.each(['6', '7'])('TypeScript %s', (version) => {
  test.each(budgets)('%s stays within %i instantiations', async (_, budget, program) => {
    const outcome = await measure(version, program);
    expect(outcome).toHaveProperty('instantiations');
    expect(outcome.instantiations).toBeLessThanOrEqual(budget);
  });
});

// Completions compare the parameter types in the abstract, which a plain check never does.
test.each(['get', 'set', 'getAll'])(
  'a completion request for %s stays within 10,000 instantiations',
  (name) => {
    const source = `${pullRequest.schema} import { ${name} } from 'surepath'; declare const data: Schema; ${name}(data, 'pull_request.user.¦')`;
    const { service, edit, file } = createService(
      createProject('completion-cost', { 'main.ts': '' }),
    );
    edit(source);
    expect(
      service.getCompletionsAtPosition(file, source.indexOf('¦'), {}).entries.length,
    ).toBeGreaterThan(10);
    expect(service.getProgram().getInstantiationCount()).toBeLessThanOrEqual(10_000);
  },
);
