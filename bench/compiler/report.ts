import { ok } from 'node:assert';
import type { Version } from '../../test/support/compilers.js';
import { openEditor } from '../../test/support/editors.js';
import { median } from '../statistics.js';
import { number, table } from '../table.js';
import { drawChart, type Point } from './chart.js';
import { plainAccess, remeda, STRING_PATH_PEERS, surepath, type Library } from './libraries.js';
import { benchProject, measure, type Outcome } from './measure.js';
import { listing, preamble, reading, readingUnion, writing, type Program } from './programs.js';
import { config, pullRequest, smallCatalogue, WORKLOADS, type Workload } from './workloads.js';

const STRING_PATHS = [surepath, ...STRING_PATH_PEERS];
const RUNS = 3;

type Column = [title: string, program: (library: Library) => Program];

function describe(outcome: Outcome): string {
  return typeof outcome === 'string' ? outcome : (
      `${number(outcome.instantiations)} (${number(outcome.checkSeconds, 2)} s)`
    );
}

async function compare(
  version: Version,
  libraries: Library[],
  columns: Column[],
): Promise<[rows: string[][], points: Point[]]> {
  const rows: string[][] = [];
  const points: Point[] = [];
  for (const library of libraries) {
    const row = [library.name];
    for (const [workload, program] of columns) {
      const outcome = await measure(version, program(library), RUNS);
      ok(library !== surepath || typeof outcome !== 'string', `surepath failed on ${workload}`);
      console.error(`TypeScript ${version}, ${library.name}, ${workload}: ${describe(outcome)}`);
      points.push({ workload, library: library.name, outcome });
      row.push(describe(outcome));
    }
    rows.push(row);
  }
  return [rows, points];
}

export async function reportReads(version: Version): Promise<{ text: string; chart: string }> {
  const columns = WORKLOADS.map((workload): Column => [
    workload.name,
    (library) => reading(workload, library),
  ]);
  const [rows, points] = await compare(version, [...STRING_PATHS, remeda, plainAccess], columns);
  const budgets = ['_our budget_', ...WORKLOADS.map(({ budget }) => `_${number(budget)}_`)];
  return {
    text: table(['', ...columns.map(([title]) => title)], [budgets, ...rows]),
    chart: await drawChart(
      points.filter(({ library }) => STRING_PATHS.some(({ name }) => name === library)),
    ),
  };
}

export async function reportOtherTypes(version: Version): Promise<string> {
  const columns: Column[] = [
    ['All paths, catalogue', (library) => listing(smallCatalogue, library)],
    ['All paths, PullRequestEvent', (library) => listing(pullRequest, library)],
    ['`set`, config', (library) => writing(config, library)],
    ['`set`, catalogue', (library) => writing(smallCatalogue, library)],
    ['Union of 100 paths', (library) => readingUnion(smallCatalogue, library)],
  ];
  const [rows] = await compare(version, STRING_PATHS, columns);
  return table(['', ...columns.map(([title]) => title)], rows);
}

/** Median milliseconds from an edit to its completions. */
async function completionTime(
  version: '6' | '7',
  workload: Workload,
  library: Library,
): Promise<string> {
  const editor = await openEditor(version, benchProject(`editor-${version}`, [], false));
  const keys = workload.reads.map(([path]) => path).find((path) => path.length === 3) ?? [];
  const times: number[] = [];
  try {
    for (let edit = 0; edit < 9; edit++) {
      const source = [
        ...preamble(workload, library),
        `get(data, '${keys.slice(0, 2).join('.')}.¦'); // ${edit}`,
        'export {};',
      ].join('\n');
      const start = performance.now();
      const completions = await editor.complete(source);
      times.push(performance.now() - start);
      if (!completions.includes(keys.join('.'))) return 'wrong';
    }
  } finally {
    editor.close();
  }
  return `${number(median(times.slice(2)))} ms`;
}

export async function reportCompletions(): Promise<string> {
  const columns = (['6', '7'] as const).flatMap((version) =>
    [smallCatalogue, pullRequest].map((workload) => ({ version, workload })),
  );
  const rows: string[][] = [];
  // TypeScript 6 runs in this process, and the first library should not pay for warming it up.
  for (const library of STRING_PATHS.slice(0, 2)) await completionTime('6', pullRequest, library);
  for (const library of STRING_PATHS) {
    const row = [library.name];
    for (const { version, workload } of columns) {
      row.push(await completionTime(version, workload, library));
    }
    rows.push(row);
  }
  return table(
    ['', ...columns.map(({ version, workload }) => `${workload.name}, TypeScript ${version}`)],
    rows,
  );
}
