// Reads a large input of right or of wrong names, in a process of its own.
import { equal, ok } from 'node:assert';
import { loadModule } from './contenders.js';
import { heapInUse, peakResident } from './heap.js';
import { servePasses } from './pass.js';

const [job = '', size = ''] = process.argv.slice(2);
const [{ fromEnv, fromPairs }, { z }, { default: qs }] = await Promise.all(
  ['surepath', 'zod', 'qs'].map(loadModule),
);

const schema = z.object({ rows: z.array(z.object({ size: z.int(), text: z.string() })) });
// A name and its value, such as `rows[12345][size]=1&`, take about 20 bytes.
const indices = Array.from({ length: Number(size) / 20 }, (_, index) => index);
const queryOf = (key: string): string => indices.map((index) => `rows[${index}]${key}=1`).join('&');
const envOf = (key: string): object =>
  Object.fromEntries(indices.map((index) => [`A__ROWS__${index}__${key}`, '1']));
const baseOf = (): object => ({ rows: indices.map(() => ({ size: 0, text: '' })) });

const form = (query: string, options?: object) => (): unknown =>
  fromPairs(schema, new URLSearchParams(query), options);
const variables = (env: object, base?: object) => (): unknown =>
  fromEnv(schema, env, { prefix: 'A', base });
const parsed = (query: string) => (): unknown =>
  qs.parse(query, { parameterLimit: Infinity, arrayLimit: Infinity });

const JOBS: Record<string, () => () => unknown> = {
  pairs: () => form(queryOf('[size]')),
  'pairs, base': () => form(queryOf('[size]'), { base: baseOf() }),
  'wrong pairs': () => form(queryOf('[szie]')),
  'wrong pairs, base': () => form(queryOf('[szie]'), { base: baseOf() }),
  'wrong, malformed': () => form(queryOf('[size[')),
  'wrong, shortest': () => form('a&'.repeat(Number(size) / 2)),
  qs: () => parsed(queryOf('[size]')),
  env: () => variables(envOf('SIZE')),
  'env, base': () => variables(envOf('SIZE'), baseOf()),
  'wrong env': () => variables(envOf('SZIE')),
  'wrong env, base': () => variables(envOf('SZIE'), baseOf()),
};
const call = (JOBS[job] as (typeof JOBS)[string])();

function run(): unknown {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

heapInUse();
const peakBefore = peakResident();
const result = run();
const peakBytes = peakResident() - peakBefore;
if (job.startsWith('wrong')) ok(/^PathError: \d+ \w+ are wrong[^]{0,2000}$/.test(String(result)));
else equal((result as { rows: unknown[] }).rows.length, indices.length);

servePasses({ peakBytes }, () => {
  globalThis.gc?.();
  const start = performance.now();
  run();
  return (performance.now() - start) * 1e6;
});
