// Typed config, with overrides such as APP__DB__PORT and a start-up check.
import { assertPaths, PathError, withSeparator } from 'surepath';

interface Config {
  db: { host?: string; port: number; password?: string };
  mail?: { from: string };
}

const config: Config = { db: { port: 5432 } };
const env = withSeparator('__');

function override(path: string): string | undefined {
  return process.env[`APP__${path.toUpperCase()}`];
}

for (const path of ['db__host', 'db__password', 'mail__from'] as const) {
  const text = override(path);
  if (text !== undefined) env.set(config, path, text);
}
env.update(config, 'db__port', (port) => Number(override('db__port') ?? port));

try {
  assertPaths(config, ['db.host', 'db.password', 'mail.from']);
  console.log(`Connecting to ${config.db.host}:${config.db.port} as ${config.mail.from}`);
} catch (error) {
  if (!(error instanceof PathError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
