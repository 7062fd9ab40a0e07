// Config from one schema: a file, then variables (APP__DBS__1__PASSWORD), then --set hosts.2=X.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fromEnv, fromPairs, updateAllIn } from 'surepath';
import { z } from 'zod';
import file from './settings.json' with { type: 'json' };

const Db = z.strictObject({ host: z.string(), port: z.int(), password: z.string().optional() });
const Settings = z.strictObject({
  dbs: z.array(Db),
  hosts: z.array(z.string()),
  limits: z.record(z.string(), z.int()),
});
const { values } = parseArgs({ options: { set: { type: 'string', multiple: true, default: [] } } });
const readFile = (path: string): string => readFileSync(path, 'utf8');
const withEnv = fromEnv(Settings, process.env, { prefix: 'APP', readFile, base: file });
const config = Settings.parse(fromPairs(Settings, values.set, { base: withEnv }));

console.log(JSON.stringify(updateAllIn(config, 'dbs.*.password', () => '***')));
