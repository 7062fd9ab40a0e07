// Config from config.yaml, then .env and the environment (APP__MAIL__PORT=587), then --set db.host=db2.
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import dotenv from 'dotenv';
import { get, loadConfig, setIn } from 'surepath';
import YAML from 'yaml';
import { naming, Settings } from './settings.js';

const readFile = (path: string | URL): string => readFileSync(path, 'utf8');
const [yamlFile, envFile] = [
  new URL('config.yaml', import.meta.url),
  new URL('.env', import.meta.url),
];
const { values } = parseArgs({ options: { set: { type: 'string', multiple: true } } });

const config = loadConfig(Settings, {
  ...naming,
  files: { 'config.yaml': YAML.parse(readFile(yamlFile)) },
  env: { ...(existsSync(envFile) && dotenv.parse(readFile(envFile))), ...process.env },
  args: values.set,
  readFile,
});

console.log(JSON.stringify(setIn(config, 'db.password', '***')));

// @ts-expect-error the key is misspelt
export const port = (): unknown => get(config, 'db.prot');
