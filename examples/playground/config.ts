// Config from a schema's defaults, a JSON file, variables such as APP__DB__POOL_SIZE, and arguments.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { loadConfig } from 'surepath';
import * as v from 'valibot';
import file from './config.json' with { type: 'json' };

const Settings = v.object({
  db: v.object({
    host: v.optional(v.string(), 'localhost'),
    poolSize: v.optional(v.number(), 5),
    password: v.string(),
  }),
  origins: v.optional(v.array(v.pipe(v.string(), v.url())), []),
  mail: v.optional(v.object({ port: v.number(), tls: v.boolean() }), { port: 465, tls: true }),
});

const { db, origins, mail } = loadConfig(toStandardJsonSchema(Settings), {
  files: { 'config.json': file },
  env: process.env,
  prefix: 'APP',
  args: ['mail.port=587'],
});

console.log(db.host, db.poolSize, origins.join());
// Only the port was named, so the rest of that default has stayed.
console.log(mail);
