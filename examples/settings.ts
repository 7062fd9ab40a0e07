// Config from one schema: a file, then the environment with secrets in files, then --set db.port=1.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fromEnv, fromPairs, merge } from 'surepath';
import { z } from 'zod';
import file from './config.json' with { type: 'json' };

const Settings = z.strictObject({
  db: z.strictObject({ host: z.string(), port: z.int().default(5432), password: z.string() }),
  origins: z.array(z.url()),
  workers: z.union([z.int(), z.literal('auto')]).optional(),
});
const { values } = parseArgs({ options: { set: { type: 'string', multiple: true, default: [] } } });
const readFile = (path: string): string => readFileSync(path, 'utf8');
const env = fromEnv(Settings, process.env, { prefix: 'APP', readFile });
const config = Settings.parse(merge(file, env, fromPairs(Settings, values.set)));

console.log(config.db.host, config.db.port, config.workers, config.db.password.length);
