// Prints each setting with the step that gave it its value, and masks the secrets.
import { parseArgs } from 'node:util';
import { diff, flatten, fromEnv, fromPairs, parsePath, updateAllIn } from 'surepath';
import { z } from 'zod';
import file from './settings.json' with { type: 'json' };

const Settings = z.strictObject({
  dbs: z.array(z.object({ host: z.string(), port: z.int(), password: z.string().optional() })),
  hosts: z.array(z.string()),
  limits: z.record(z.string(), z.int()),
  workers: z.int().default(4),
});
const { values } = parseArgs({ options: { set: { type: 'string', multiple: true, default: [] } } });
const withEnv = fromEnv(Settings, process.env, { prefix: 'APP', base: file });
const withArgs = fromPairs(Settings, values.set, { base: withEnv });
const config = Settings.parse(withArgs);

// Flat copies are compared, since an array that grew would otherwise be one change.
const sources = new Map<string, string>();
let before: object = {};
for (const [source, step] of Object.entries({
  file,
  variable: withEnv,
  'command line': withArgs,
})) {
  const after: object = flatten(step);
  for (const { op, path } of diff(before, after)) {
    const setting = String(parsePath(path)[0]);
    sources.set(setting, op === 'remove' ? 'default' : source);
  }
  before = after;
}

const masked = updateAllIn(config, 'dbs.*.password', () => '***');
for (const [path, value] of Object.entries(flatten(masked))) {
  console.log(`${path} = ${JSON.stringify(value)} (${sources.get(path) ?? 'default'})`);
}
