// Config from defaults, a JSON file, and overrides such as APP__DB__POOL_SIZE=20.
import { readFileSync } from 'node:fs';
import { dynamic, flatten, patch, paths, set } from 'surepath';
import { z } from 'zod';

const Config = z.strictObject({
  db: z.strictObject({ host: z.string(), poolSize: z.coerce.number().int().positive() }),
  log: z.strictObject({ level: z.enum(['info', 'debug']) }),
});
const draft: z.input<typeof Config> = {
  db: { host: 'localhost', poolSize: 5 },
  log: { level: 'info' },
};

const variableFor = (path: string): string =>
  `APP__${path.replace(/[A-Z]/g, '_$&').replaceAll('.', '__').toUpperCase()}`;
const pathOf = new Map(paths(draft).map((path) => [variableFor(path), path]));

const file = z
  .looseObject({})
  .parse(JSON.parse(readFileSync(new URL('config.json', import.meta.url), 'utf8')));
patch(draft, dynamic(flatten(file)));

for (const [name, text] of Object.entries(process.env).filter(([name]) =>
  name.startsWith('APP__'),
)) {
  const path = pathOf.get(name);
  if (!path) throw new Error(`${name} is no setting. There are: ${[...pathOf.keys()].join(', ')}`);
  set(draft, dynamic(path), text);
}

console.log(JSON.stringify(Config.parse(draft)));
