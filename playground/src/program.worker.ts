import * as jsonSchema from '@valibot/to-json-schema';
import * as valibot from 'valibot';
import webhooks from 'virtual:webhooks';
import * as zustand from 'zustand/vanilla';
import * as surepath from '../../dist/index.js';
import config from '../../examples/playground/config.json';
import { createThrowPrinter, redirectConsole } from './console.js';
import type { Order, Report } from './messages.js';
import { lineOf, toFunction } from './stack.js';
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

const report = (message: Report): void => postMessage(message);

function require(name: string): unknown {
  if (Object.hasOwn(MODULES, name)) return MODULES[name];
  throw new Error(`The playground can import only ${Object.keys(MODULES).join(', ')}`);
}

redirectConsole(report);
watchTimers((waiting) => report({ kind: 'timers', waiting }));

const printThrow = createThrowPrinter(report);
// An error from deep in a library would otherwise lack the program's own frame.
Object.assign(Error, { stackTraceLimit: 100 });

onmessage = async ({ data: order }: MessageEvent<Order>) => {
  if (order.kind === 'ping') return report({ kind: 'idle' });
  const { program } = order;
  const onThrow = (error: unknown): void => printThrow(error, lineOf(error, program));
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    onThrow(event.reason);
  });
  addEventListener('error', (event) => {
    event.preventDefault();
    onThrow(event.error);
  });
  Object.assign(globalThis, { process: { env: program.env } });

  report({ kind: 'started' });
  try {
    await toFunction(program)(require, {});
  } catch (error) {
    onThrow(error);
  }
  report({ kind: 'ended' });
};
