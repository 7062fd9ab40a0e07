// Prints a .env.example for a schema. A test compares the committed file with it.
import { envNames } from 'surepath';
import { z } from 'zod';

const Settings = z.strictObject({
  level: z.enum(['debug', 'info']).default('info'),
  channel: z.string().default('#alerts').describe('Where failures are reported'),
  db: z.strictObject({
    port: z.int().default(5432),
    password: z.string().min(1).describe('From the secret store'),
  }),
  hosts: z.array(z.string()).default(['a', 'b']),
  limits: z.record(z.string(), z.int().describe('Requests a minute, by region')).optional(),
});

/** dotenv ends a bare value at a `#`, and has no escapes, so take a quote that the value lacks. */
function quoted(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const quote = /^[\w./:@-]*$/.test(text) ? '' : [...'\'`"'].find((mark) => !text.includes(mark));
  if (quote === undefined) throw new Error('A default has all three kinds of quote');
  return quote + text + quote;
}

const comment = (text: string): string => text.replace(/^/gm, '# ');

for (const row of envNames(Settings, { prefix: 'APP' })) {
  const line = `${row.name}=${quoted(row.default ?? '')}`;
  console.log(comment(row.description ? `${row.description} (${row.kind})` : row.kind));
  // The others stay comments, since an empty variable would set a string to ''.
  console.log(`${row.required ? line : comment(line)}\n`);
}
