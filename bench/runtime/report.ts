import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { number, table } from '../table.js';
import { STRING_GETTERS } from './contenders.js';
import { race } from './race.js';
import { takeTurns, type Memory } from './turns.js';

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

const MEMORY_FLAGS = ['--expose-gc', '--max-old-space-size=512'];

/** A row for each job, with the cells of each size. At one size, the jobs take turns. */
async function rowsFor(
  script: string,
  jobs: (readonly [title: string, ...words: string[]])[],
  { sizes, passes }: { sizes: number[]; passes: number },
  cellsOf: (usage: Required<Memory> & { nanoseconds: number }) => string[],
): Promise<string[][]> {
  const rows = jobs.map(([title]) => [title]);
  for (const size of sizes) {
    const lanes = jobs.map(([, ...words]) => ({ words: [...words, String(size)] }));
    // The call that measures the memory has warmed each job up.
    const schedule = { passes, warmUpPasses: 0, nodeFlags: MEMORY_FLAGS };
    for (const [index, usage] of (await takeTurns(script, lanes, schedule)).entries()) {
      rows[index]?.push(...cellsOf({ keptBytes: NaN, peakBytes: NaN, ...usage }));
    }
  }
  return rows;
}

const megabytes = (bytes: number): string => `${number(bytes / 1e6, 1)} MB`;

export async function reportScale(): Promise<string> {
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
  const rows = await rowsFor(
    'scale.ts',
    jobs.map(([job, library]) => [`${job.replace(/^\w+/, '`$&`')}, ${library}`, job, library]),
    { sizes: [100_000, 1_000_000], passes: 5 },
    ({ nanoseconds, keptBytes, peakBytes }) => [
      `${number(nanoseconds / 1e6)} ms`,
      `${megabytes(keptBytes)} / ${megabytes(peakBytes)}`,
    ],
  );
  return table(['', '100,000 leaves', 'kept / peak', '1,000,000 leaves', 'kept / peak'], rows);
}

export function reportCacheMemory(): string {
  const libraries = Object.keys(STRING_GETTERS);
  const script = fileURLToPath(new URL('cache-memory.ts', import.meta.url));
  const bytesOf = (library: string, size: number): number => {
    const words = [...process.execArgv, ...MEMORY_FLAGS, script, library, String(size)];
    return Number(execFileSync(process.execPath, words, { encoding: 'utf8' }));
  };
  const rows = [1_000_000, 4_000_000].map((size) => [
    `${number(size)} paths`,
    ...libraries.map((library) => megabytes(bytesOf(library, size))),
  ]);
  return table(['Most heap kept over', ...libraries], rows);
}

export async function reportSettings(): Promise<string> {
  const jobs = [
    '`merge`, surepath',
    '`merge`, lodash',
    '`toMerged`, es-toolkit',
    'defu',
    '`fromEnv`, surepath',
    'A start: `loadConfig`, template',
    'A start: `loadConfig`, Zod',
    "Zod's own part of a start",
    'A start: convict',
    'A reload: `loadConfig`, Zod',
  ];
  const rows = await rowsFor(
    'settings.ts',
    jobs.map((job) => [job, job]),
    { sizes: [200, 2000], passes: 21 },
    ({ nanoseconds, keptBytes }) => [
      `${number(nanoseconds / 1000)} µs, ${number(keptBytes / 1000, 1)} KB`,
    ],
  );
  return table(['', '200 settings', '2,000 settings'], rows);
}

export async function reportOutside(): Promise<string> {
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
  const rows = await rowsFor(
    'outside.ts',
    Object.entries(jobs).map(([job, title]) => [title, job]),
    { sizes: [300, 3000], passes: 21 },
    ({ nanoseconds, keptBytes }) => [
      `${number(nanoseconds / 1e6, 2)} ms, ${number(keptBytes / 1000)} KB`,
    ],
  );
  return table(['', '300 names', '3,000 names'], rows);
}

export async function reportUntrusted(): Promise<string> {
  const jobs = {
    pairs: '`fromPairs`, right names',
    'pairs, base': 'The same, with `base`',
    'wrong pairs': '`fromPairs`, misspelt names',
    'wrong pairs, base': 'The same, with `base`',
    'wrong, malformed': '`fromPairs`, malformed names',
    'wrong, shortest': '`fromPairs`, ten times as many names `a`',
    qs: 'qs, which only nests',
    env: '`fromEnv`, right names',
    'env, base': 'The same, with `base`',
    'wrong env': '`fromEnv`, misspelt names',
    'wrong env, base': 'The same, with `base`',
  };
  const rows = await rowsFor(
    'untrusted.ts',
    Object.entries(jobs).map(([job, title]) => [title, job]),
    { sizes: [150_000, 1_500_000], passes: 7 },
    ({ nanoseconds, peakBytes }) => [`${number(nanoseconds / 1e6)} ms, ${megabytes(peakBytes)}`],
  );
  return table(['', '150 KB', '1.5 MB'], rows);
}

export async function reportOverrides(): Promise<string> {
  const jobs = {
    pairs: '`fromPairs` with `base`',
    env: '`fromEnv` with `base`',
    lodash: "lodash's `merge`, into a new object",
  };
  const rows = await rowsFor(
    'overrides.ts',
    Object.entries(jobs).map(([job, title]) => [title, job]),
    { sizes: [1000, 100_000], passes: 21 },
    ({ nanoseconds, keptBytes }) => [
      `${number(nanoseconds / 1000)} µs, ${number(keptBytes / 1000, 1)} KB`,
    ],
  );
  return table(['', 'A base of 1,000 values', 'A base of 100,000 values'], rows);
}
