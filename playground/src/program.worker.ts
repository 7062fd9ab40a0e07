import * as jsonSchema from '@valibot/to-json-schema';
import inspect from 'object-inspect';
import * as valibot from 'valibot';
import webhooks from 'virtual:webhooks';
import * as zustand from 'zustand/vanilla';
import * as surepath from '../../dist/index.js';
import config from '../../examples/config.json';
import type { Line, Report } from './messages.js';
import { formatTable } from './table.js';
import { watchTimers } from './timers.js';

const MODULES: Record<string, unknown> = {
  surepath,
  'surepath/strict': {},
  'zustand/vanilla': zustand,
  valibot,
  '@valibot/to-json-schema': jsonSchema,
  './config.json': { __esModule: true, default: config },
  './webhooks.js': webhooks,
};

// The environment of the config example.
Object.assign(globalThis, {
  process: { env: { APP__DB__PASSWORD: 'secret', APP__DB__POOL_SIZE: '20' } },
});

// A loop that prints would otherwise flood the page before it is stopped.
const MOST_LINES = 500;
const MOST_CHARACTERS = 20_000;
let lines = 0;

const report = (message: Report): void => postMessage(message);

function print(kind: Line['kind'], values: unknown[]): void {
  if (++lines <= MOST_LINES) {
    const text = values.map(show).join(' ');
    report({
      kind,
      text: text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text,
    });
  } else if (lines === MOST_LINES + 1) {
    report({ kind: 'error', text: `Only the first ${MOST_LINES} lines are shown.` });
  }
}

function show(value: unknown): string {
  return typeof value === 'string' || value instanceof Error ? String(value) : inspect(value);
}

function require(name: string): unknown {
  if (Object.hasOwn(MODULES, name)) return MODULES[name];
  throw new Error(`The playground can import only ${Object.keys(MODULES).join(', ')}`);
}

for (const name of ['log', 'info', 'debug', 'warn', 'error'] as const) {
  console[name] = (...values: unknown[]) => print(name === 'error' ? 'error' : 'log', values);
}

console.table = (data: unknown, columns?: string[]) =>
  print('log', [formatTable(data, show, columns)]);
watchTimers((waiting) => report({ kind: 'timers', waiting }));

addEventListener('unhandledrejection', ({ reason }) => print('error', [reason]));
addEventListener('error', (event) => {
  event.preventDefault();
  print('error', [event.error]);
});

onmessage = async ({ data: code }: MessageEvent<string>) => {
  report({ kind: 'started' });
  try {
    await new Function('require', 'exports', `return (async () => {\n${code}\n})();`)(require, {});
  } catch (error) {
    print('error', [error]);
  }
  report({ kind: 'ended' });
};
