// Lays a file over a config, reads its variables, or does both, in a process of its own.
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
const file = settingsOf((index) => (index > 6 ? 2 : undefined));
const env = Object.fromEntries(
  Object.entries(layer).flatMap(([group, keys]) =>
    Object.keys(keys).map((key) => [`APP__${group}__${key}`.toUpperCase(), '1']),
  ),
);

const mapValues = (object: object, change: (value: Untyped, key: string) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const { z } = await loadModule('zod');
const declare = (): Untyped =>
  z.object(mapValues(base, (group) => z.object(mapValues(group, () => z.int().default(0)))));
const schema = declare();
const loaded = settingsOf((index) => [1, 1, 1, 0, 0, 0, 0, 2, 2, 2][index]);
const sources = { files: { file }, env, prefix: 'APP' };

function withConvict({ default: convict }: Untyped): unknown {
  const settings = mapValues(base, (group, name) =>
    mapValues(group, (_, key) => ({
      format: 'int',
      default: 0,
      env: `APP__${name}__${key}`.toUpperCase(),
    })),
  );
  return convict(settings, { env, args: [] })
    .load(file)
    .validate({ allowed: 'strict' })
    .getProperties();
}

// Each leaves its inputs as they are.
const JOBS: Record<string, [module: string, run: (module: Untyped) => unknown]> = {
  '`merge`, surepath': ['surepath', ({ merge }) => merge(base, layer)],
  '`merge`, lodash': ['lodash/merge.js', ({ default: merge }) => merge({}, base, layer)],
  '`toMerged`, es-toolkit': ['es-toolkit', ({ toMerged }) => toMerged(base, layer)],
  defu: ['defu', ({ defu }) => defu(layer, base)],
  '`fromEnv`, surepath': ['surepath', ({ fromEnv }) => fromEnv(base, env, { prefix: 'APP' })],
  'A start: `loadConfig`, template': ['surepath', ({ loadConfig }) => loadConfig(base, sources)],
  'A start: `loadConfig`, Zod': ['surepath', ({ loadConfig }) => loadConfig(declare(), sources)],
  'A start: convict': ['convict', withConvict],
  'A reload: `loadConfig`, Zod': ['surepath', ({ loadConfig }) => loadConfig(schema, sources)],
  "Zod's own part of a start": [
    'zod',
    () => {
      const declared = declare();
      z.toJSONSchema(declared, { io: 'input' });
      return declared.parse(loaded);
    },
  ],
};
const [name, call] = JOBS[job] as (typeof JOBS)[string];
const module = await loadModule(name);
const run = (): unknown => call(module);
const isLoad = /start|reload/.test(job);
const merged = settingsOf((index) => (index < 3 ? 1 : 0));
deepStrictEqual(
  run(),
  isLoad ? loaded
  : job.includes('fromEnv') ? layer
  : merged,
);

servePasses({ keptBytes: heapKeptBy(run, isLoad ? 40_000 / Number(size) : 500) }, () =>
  timePass(run),
);
