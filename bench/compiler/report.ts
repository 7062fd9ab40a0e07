import { ok } from 'node:assert';
import type { Version } from '../../test/support/compilers.js';
import { number, table } from '../table.js';
import { app } from './app.js';
import { drawChart, type Point } from './chart.js';
import { plainAccess, remeda, STRING_PATHS, surepath, type Library } from './libraries.js';
import { measureInTurn, type Outcome } from './measure.js';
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
  type Program,
} from './programs.js';
import { costOfFurtherCall, SHAPES, type Call } from './shapes.js';
import {
  busyCatalogue,
  config,
  deployment,
  largeCatalogue,
  pullRequest,
  smallCatalogue,
  WORKLOADS,
} from './workloads.js';

type Column = [title: string, program: (library: Library) => Program | undefined];

function describe(outcome: Outcome): string {
  if (typeof outcome === 'string') return outcome;
  const { instantiations, checkSeconds } = outcome;
  // Only TypeScript 7 is this quick, and only it prints a third digit.
  const digits = checkSeconds < 0.01 ? 3 : 2;
  return `${number(instantiations)} (${number(checkSeconds, digits)} s)`;
}

async function compare(
  version: Version,
  libraries: Library[],
  columns: Column[],
  withTypo = false,
): Promise<Point[]> {
  const points: Point[] = [];
  for (const [workload, write] of columns) {
    const programs = new Map<string, Program>();
    for (const library of libraries) {
      const program = write(library);
      if (program) programs.set(library.name, program);
    }
    for (const [library, outcome] of await measureInTurn(version, programs, withTypo)) {
      ok(
        library !== surepath.name || typeof outcome !== 'string',
        `surepath failed on ${workload}`,
      );
      console.error(`TypeScript ${version}, ${library}, ${workload}: ${describe(outcome)}`);
      points.push({ workload, library, outcome });
    }
  }
  return points;
}

const READS = WORKLOADS.map((workload): Column => [
  workload.name,
  (library) => reading(workload, library),
]);

function tabulate(libraries: Library[], columns: Column[], points: Point[]): string {
  const cell = (library: string, workload: string): string => {
    const point = points.find((each) => each.library === library && each.workload === workload);
    return point ? describe(point.outcome) : '';
  };
  const rows = libraries.map(({ name }) => [name, ...columns.map(([title]) => cell(name, title))]);
  return table(['', ...columns.map(([title]) => title)], rows);
}

async function report(version: Version, columns: Column[], withTypo = false): Promise<string> {
  const points = await compare(version, STRING_PATHS, columns, withTypo);
  return tabulate(STRING_PATHS, columns, points);
}

export async function reportReads(version: Version): Promise<{ text: string; chart: string }> {
  const libraries = [...STRING_PATHS, remeda, plainAccess];
  const points = await compare(version, libraries, READS);
  return {
    text: tabulate(libraries, READS, points),
    chart: await drawChart(
      points.filter(({ library }) => STRING_PATHS.some(({ name }) => name === library)),
    ),
  };
}

export async function reportApp(): Promise<string> {
  const libraries = [...STRING_PATHS, plainAccess];
  const rows = libraries.map(({ name }) => [name]);
  for (const version of ['7', '6'] as const) {
    for (const [index, { outcome }] of (
      await compare(version, libraries, [['app', app]])
    ).entries()) {
      const memory = typeof outcome === 'string' ? '' : `${number(outcome.megabytes)} MB`;
      rows[index]?.push(describe(outcome), memory);
    }
  }
  return table(['', 'TypeScript 7', 'Memory on 7', 'TypeScript 6', 'Memory on 6'], rows);
}

export function reportTypos(): Promise<string> {
  const columns = [config, smallCatalogue, pullRequest, deployment].map((workload): Column => [
    workload.name,
    (library) => reading(workload, library),
  ]);
  return report('7', columns, true);
}

export function reportWritesAndLists(): Promise<string> {
  return report('7', [
    ['`set`, config', (library) => writing(config, library)],
    ['`set`, catalogue', (library) => writing(smallCatalogue, library)],
    ['`set`, 2,000 calls', (library) => writing(busyCatalogue, library)],
    ['Union of 100 paths', (library) => readingUnion(smallCatalogue, library)],
    ['All paths, catalogue', (library) => listing(smallCatalogue, library)],
    ['All paths, PullRequestEvent', (library) => listing(pullRequest, library)],
  ]);
}

export function reportWrappers(): Promise<string> {
  return report('7', [
    ['Generic wrapper, config', (library) => wrapping(config, library)],
    ['`t(key)`, catalogue', (library) => translating(smallCatalogue, library)],
    ['`t(key)`, 2,000 calls', (library) => translating(busyCatalogue, library)],
    ...(['patch', 'pick', 'omit'] as const).map((name): Column => [
      `\`${name}\`, catalogue`,
      (library) => takingSeveral(smallCatalogue, library, name),
    ]),
  ]);
}

export async function reportWholeObjects(): Promise<string> {
  const outcomes = await measureInTurn('7', new Map(Object.entries(WHOLE_OBJECTS)));
  const rows = Array.from(outcomes, ([name, outcome]) => [name, describe(outcome)]);
  return table(['', 'surepath'], rows);
}

export async function reportLayers(): Promise<string> {
  const columns = Object.entries({ merge: layering, allowPaths: allowing }).flatMap(
    ([name, programFor]) =>
      [smallCatalogue, largeCatalogue].map((workload): Column => [
        `\`${name}\`, ${workload.name}`,
        () => programFor(workload),
      ]),
  );
  const points = await compare('7', [surepath], columns);
  return tabulate([surepath], columns, points);
}

const FURTHER_CALLS: [title: string, call: Call, options?: { isStrict: boolean }][] = [
  ['`get`', 'get'],
  ['`set`', 'set'],
  ['`setIn`', 'setIn'],
  ['Your own read', 'ValidPath'],
  ['Your own write', 'WritablePath'],
  ['Strict `get`', 'get', { isStrict: true }],
  ['Strict `set`', 'set', { isStrict: true }],
];

export async function reportShapes(): Promise<string> {
  const rows: string[][] = [];
  for (const shape of SHAPES) {
    const row = [`${shape.group}, \`\` ${shape.path.replace('|', '\\|')} \`\``];
    for (const [, call, options] of FURTHER_CALLS) {
      row.push(number(await costOfFurtherCall('7', shape, call, options)));
    }
    rows.push(row);
  }
  return table(['The group and the path', ...FURTHER_CALLS.map(([title]) => title)], rows);
}
