// Lays a file over a config, or reads its variables, in a process of its own.
import { deepStrictEqual } from 'node:assert';
import { loadModule } from './contenders.js';
import type { Untyped } from './data.js';
import { heapKeptBy } from './heap.js';
import { servePasses, timePass } from './pass.js';

const [job = '', size = ''] = process.argv.slice(2);

/** Groups of ten settings, of which a layer has three. */
function settingsOf(
  value: (index: number) => number | undefined,
): Record<string, Record<string, number>> {
  const group = (): Record<string, number> =>
    Object.fromEntries(
      Array.from({ length: 10 }, (_, index) => [`key${index}`, value(index)]).filter(
        ([, each]) => each !== undefined,
      ),
    );
  return Object.fromEntries(
    Array.from({ length: Number(size) / 10 }, (_, index) => [`group${index}`, group()]),
  );
}

const base = settingsOf(() => 0);
const layer = settingsOf((index) => (index < 3 ? 1 : undefined));
const env = Object.fromEntries(
  Object.entries(layer).flatMap(([group, keys]) =>
    Object.keys(keys).map((key) => [`APP__${group}__${key}`.toUpperCase(), '1']),
  ),
);

// Each leaves its inputs as they are.
const JOBS: Record<string, [module: string, run: (module: Untyped) => unknown]> = {
  '`merge`, surepath': ['surepath', ({ merge }) => merge(base, layer)],
  '`merge`, lodash': ['lodash/merge.js', ({ default: merge }) => merge({}, base, layer)],
  '`toMerged`, es-toolkit': ['es-toolkit', ({ toMerged }) => toMerged(base, layer)],
  defu: ['defu', ({ defu }) => defu(layer, base)],
  '`fromEnv`, surepath': ['surepath', ({ fromEnv }) => fromEnv(base, env, { prefix: 'APP' })],
};
const [name, call] = JOBS[job] as (typeof JOBS)[string];
const module = await loadModule(name);
const run = (): unknown => call(module);
deepStrictEqual(
  run(),
  job.includes('fromEnv') ? layer : settingsOf((index) => (index < 3 ? 1 : 0)),
);

servePasses({ keptBytes: heapKeptBy(run, 500) }, () => timePass(run));
