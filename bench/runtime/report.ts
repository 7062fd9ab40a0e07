import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { number, table } from '../table.js';
import { STRING_GETTERS } from './contenders.js';
import { race } from './race.js';

export async function reportSpeed(scenarios: object): Promise<string> {
  const results = await race(Object.keys(scenarios));
  const columns = [...results.values()];
  const libraries = [...new Set(columns.flatMap((times) => [...times.keys()]))];
  const cell = (times: Map<string, number>, library: string): string => {
    const time = times.get(library);
    return time === undefined ? '' : (
        `${number(time)} (${number(time / (times.get('surepath') ?? NaN), 2)}×)`
      );
  };
  return table(
    ['', ...results.keys()],
    libraries.map((library) => [library, ...columns.map((times) => cell(times, library))]),
  );
}

function runApart<Result>(script: string, ...words: (string | number)[]): Result {
  const command = [
    ...process.execArgv,
    '--expose-gc',
    '--max-old-space-size=512',
    fileURLToPath(new URL(script, import.meta.url)),
    ...words.map(String),
  ];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

type Usage = Record<'milliseconds' | 'keptBytes' | 'peakBytes', number>;

const megabytes = (bytes: number): string => `${number(bytes / 1e6, 1)} MB`;

export function reportScale(): string {
  const jobs = [
    ['flatten', 'surepath'],
    ['flatten', 'flat'],
    ['unflatten', 'surepath'],
    ['unflatten', 'flat'],
    ['unflatten, gaps', 'surepath'],
    ['flatten, leaf and depth', 'surepath'],
    ['findAll', 'surepath'],
    ['omit, one name', 'surepath'],
    ['omit, 30 names', 'surepath'],
    ['omit, shared rows', 'surepath'],
    ['patch, far keys', 'surepath'],
  ] as const;
  const rows = jobs.map(([job, library]) => [
    `${job.replace(/^\w+/, '`$&`')}, ${library}`,
    ...[100_000, 1_000_000].flatMap((size) => {
      const { milliseconds, keptBytes, peakBytes } = runApart<Usage>(
        'scale.ts',
        job,
        library,
        size,
      );
      return [`${number(milliseconds)} ms`, `${megabytes(keptBytes)} / ${megabytes(peakBytes)}`];
    }),
  ]);
  return table(['', '100,000 leaves', 'kept / peak', '1,000,000 leaves', 'kept / peak'], rows);
}

export function reportCacheMemory(): string {
  const libraries = Object.keys(STRING_GETTERS);
  const rows = [1_000_000, 4_000_000].map((size) => [
    `${number(size)} paths`,
    ...libraries.map((library) => megabytes(runApart('cache-memory.ts', library, size))),
  ]);
  return table(['Most heap kept over', ...libraries], rows);
}

export function reportSettings(): string {
  const jobs = [
    '`merge`, surepath',
    '`merge`, lodash',
    '`toMerged`, es-toolkit',
    'defu',
    '`fromEnv`, surepath',
  ];
  const rows = jobs.map((job) => [
    job,
    ...[200, 2000].map((size) => {
      const { microseconds, keptBytes } = runApart<Record<'microseconds' | 'keptBytes', number>>(
        'settings.ts',
        job,
        size,
      );
      return `${number(microseconds)} µs, ${number(keptBytes / 1000, 1)} KB`;
    }),
  ]);
  return table(['', '200 settings', '2,000 settings'], rows);
}

export function reportOutside(): string {
  const jobs = {
    env: '`fromEnv` with a schema',
    'env-first': 'The same, with its conversion',
    'env-typos': '`fromEnv`, every name misspelt',
    convict: 'convict, set up and read',
    pairs: '`fromPairs`',
    'pairs-typos': 'The same, every name misspelt',
    qs: 'qs, which only nests',
    allow: "An allow-list's `parse`, for each name",
    'allow-typos': 'The same, every name misspelt',
    layers: '`merge`, one layer for each name',
  };
  const rows = Object.entries(jobs).map(([job, title]) => [
    title,
    ...[300, 3000].map((size) => {
      const { milliseconds, keptBytes } = runApart<Record<'milliseconds' | 'keptBytes', number>>(
        'outside.ts',
        job,
        size,
      );
      return `${number(milliseconds, 2)} ms, ${number(keptBytes / 1000)} KB`;
    }),
  ]);
  return table(['', '300 names', '3,000 names'], rows);
}
