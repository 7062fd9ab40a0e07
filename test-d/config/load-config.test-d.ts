import { expectType } from 'tsd';
import {
  dynamic,
  envNames,
  fromEnv,
  fromPairs,
  get,
  loadConfig,
  merge,
  type Dynamic,
  type Widened,
} from 'surepath';
import { a } from '../schemas.js';

type Input = { db?: { port?: string | undefined; host: string } | undefined; tags?: string[] };
type Output = { db: { port: number; host: string }; tags: string[] };
type Standard<In, Out> = {
  '~standard': { version: 1; types?: { input: In; output: Out } | undefined };
};
const schema = a<Standard<Input, Output>>();

expectType<Output>(loadConfig(schema));
expectType<Output>(
  loadConfig(schema, {
    files: { 'a.yaml': a<any>(), b: a<unknown>() as object & Dynamic, c: null },
    args: undefined,
  }),
);
// @ts-expect-error a typo
get(loadConfig(schema), 'db.prot');

loadConfig(schema, { files: { 'a.json': { db: { port: '1' } } } });
// @ts-expect-error a typo
loadConfig(schema, { files: { 'a.json': { db: { prot: '1' } } } });
// @ts-expect-error a file has the input's types
loadConfig(schema, { files: { 'a.json': { db: { port: 1 } } } });
// @ts-expect-error a file is parsed first
loadConfig(schema, { files: { 'a.yaml': a<string>() } });

loadConfig(schema, { names: { PORT: 'db.port', TAG: ['tags', 0], ANY: dynamic(a<string>()) } });
// @ts-expect-error a typo
loadConfig(schema, { names: { PORT: 'db.prot' } });
fromEnv(schema, {}, { names: { PORT: 'db.port' } });
// @ts-expect-error a typo
fromEnv(schema, {}, { names: { PORT: 'db.prot' } });
envNames(schema, { names: { PORT: 'db.port' } });
// @ts-expect-error a typo
envNames(schema, { names: { PORT: 'db.prot' } });

const template = {
  level: 'info',
  db: { port: 1, tls: true, user: null },
  at: [1, 2],
  since: new Date(),
} as const;
type Wide = {
  level: string;
  db: { port: number; tls: boolean; user: unknown };
  at: number[];
  since: Date;
};

expectType<Wide>(loadConfig(template, { names: { PORT: 'db.port' } }));
expectType<Wide>(fromEnv(template, {}, { base: template }));
expectType<Wide>(fromPairs(template, [], { base: fromEnv(template, {}, { base: template }) }));
expectType<object & Dynamic>(fromEnv(template, {}));
expectType<object & Dynamic>(fromEnv(template, {}, { base: {} }));
expectType<object & Dynamic>(fromEnv(schema, {}, { base: a<Input>() }));
expectType<object & Dynamic>(fromEnv(template, {}, { base: a<any>() }));

const defaults = { db: { port: 1 }, tags: ['a'] };
expectType<number>(get(fromEnv(defaults, {}, { base: defaults }), 'db.port'));
expectType<typeof defaults>(merge(defaults, fromEnv(defaults, {}, { base: defaults })));

export const load = <In, Out>(given: Standard<In, Out>): Out =>
  loadConfig(given, { prefix: 'APP' });
expectType<Output>(load(schema));
export const widen = <T extends object>(given: T): Widened<T> => loadConfig(given);

export const right: { db: { port: number } } = loadConfig(defaults);
// @ts-expect-error what the caller expects is not taken for the result
export const wrong: { db: { port: string } } = loadConfig(defaults);
// @ts-expect-error the same for a step
export const wrongStep: { db: { port: string } } = fromEnv(defaults, {}, { base: defaults });
