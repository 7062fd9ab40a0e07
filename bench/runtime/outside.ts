// Checks paths that arrive at run time, in a process of its own.
import { deepStrictEqual, equal } from 'node:assert';
import { loadModule } from './contenders.js';
import type { Untyped } from './data.js';
import { heapKeptBy } from './heap.js';
import { servePasses, timePass } from './pass.js';

const [job = '', size = ''] = process.argv.slice(2);
const [{ allowPaths, fromEnv, fromPairs, merge }, { z }, { default: qs }, { default: convict }] =
  await Promise.all(['surepath', 'zod', 'qs', 'convict'].map(loadModule));

// All in one group, which is the hardest case for a did-you-mean.
const keys = Array.from({ length: Number(size) }, (_, index) => `item${index}size`);
const typos = keys.map((key) => key.replace('size', 'szie'));
const groupOf = (value: (key: string) => unknown): object => ({
  app: Object.fromEntries(keys.map((key) => [key, value(key)])),
});
const variableFor = (key: string): string => `MY__APP__${key.toUpperCase()}`;
const envOf = (names: string[]): object =>
  Object.fromEntries(names.map((key) => [variableFor(key), '1']));
const queryOf = (names: string[]): string => names.map((key) => `app.${key}=1`).join('&');

const schema = z.object({ app: z.object(Object.fromEntries(keys.map((key) => [key, z.int()]))) });
const options = { prefix: 'MY' };
const [env, wrongEnv, query, wrongQuery] = [
  envOf(keys),
  envOf(typos),
  queryOf(keys),
  queryOf(typos),
];
const settings = groupOf((key) => ({ format: 'int', default: 0, env: variableFor(key) }));
const layers = keys.map((key) => ({ app: { [key]: 1 } }));
const allowed = allowPaths()(...keys.slice(0, 19).map((key) => `app.${key}`), 'rows[*].name');
const [rows, wrongRows] = ['name', 'nmae'].map((key) =>
  keys.map((_, index) => `rows.${index}.${key}`),
) as [string[], string[]];

function thrownBy(action: () => unknown): Untyped {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

const gives = (expected: unknown) => (result: unknown) => deepStrictEqual(result, expected);
const ones = gives(groupOf(() => 1));
const hints = (count: number) => (errors: unknown) =>
  equal(String(errors).match(/did you mean/g)?.length, count);

const JOBS: Record<string, [run: () => unknown, verify: (result: unknown) => void]> = {
  env: [() => fromEnv(schema, env, options), ones],
  'env-first': [() => fromEnv(schema.clone(), env, options), ones],
  'env-typos': [() => thrownBy(() => fromEnv(schema, wrongEnv, options)), hints(20)],
  convict: [() => convict(settings, { env, args: [] }).getProperties(), ones],
  pairs: [() => fromPairs(schema, new URLSearchParams(query)), ones],
  'pairs-typos': [
    () => thrownBy(() => fromPairs(schema, new URLSearchParams(wrongQuery))),
    hints(20),
  ],
  qs: [
    () => qs.parse(query, { allowDots: true, parameterLimit: Infinity }),
    gives(groupOf(() => '1')),
  ],
  allow: [() => rows.map(allowed.parse), gives(rows)],
  'allow-typos': [
    () => wrongRows.map((path) => thrownBy(() => allowed.parse(path))),
    hints(keys.length),
  ],
  layers: [() => merge({}, ...layers), ones],
};
const [run, verify] = JOBS[job] as (typeof JOBS)[string];
verify(run());

servePasses({ keptBytes: heapKeptBy(run, 100_000 / keys.length) }, () => timePass(run));
