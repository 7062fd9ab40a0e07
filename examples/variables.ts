// A schema names the settings. They come from a file, then variables, then --set db.port=6543.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { fromEnv, fromPairs, PathError } from 'surepath';
import * as v from 'valibot';

const Settings = v.strictObject({
  db: v.strictObject({ host: v.string(), port: v.number() }),
  workers: v.optional(v.union([v.number(), v.literal('auto')])),
});
const shape = toStandardJsonSchema(Settings);
const file = { db: { host: 'db1', port: 5432 } };

function describe(env: Record<string, string>, pairs: string[]): string {
  try {
    const withEnv = fromEnv(shape, env, { prefix: 'APP', base: file });
    const { db, workers } = v.parse(Settings, fromPairs(shape, pairs, { base: withEnv }));
    return `${db.host} ${db.port} ${workers}`;
  } catch (error) {
    if (error instanceof PathError) return error.message;
    throw error;
  }
}

console.log(describe({ APP__WORKERS: 'auto' }, ['db.port=6543']));
console.log(describe({}, ['db.prot=6543']));
