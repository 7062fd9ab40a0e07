import * as jsonSchema from '@valibot/to-json-schema';
import * as valibot from 'valibot';
import webhooks from 'virtual:webhooks';
import * as zustand from 'zustand/vanilla';
import * as surepath from '../../dist/index.js';
import config from '../../examples/config.json';
import { redirectConsole } from './console.js';
import type { Order, Report } from './messages.js';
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

const report = (message: Report): void => postMessage(message);

function require(name: string): unknown {
  if (Object.hasOwn(MODULES, name)) return MODULES[name];
  throw new Error(`The playground can import only ${Object.keys(MODULES).join(', ')}`);
}

redirectConsole(report);
watchTimers((waiting) => report({ kind: 'timers', waiting }));

addEventListener('unhandledrejection', ({ reason }) => console.error(reason));
addEventListener('error', (event) => {
  event.preventDefault();
  console.error(event.error);
});

onmessage = async ({ data: order }: MessageEvent<Order>) => {
  if (order.kind === 'ping') return report({ kind: 'idle' });
  report({ kind: 'started' });
  try {
    await new Function('require', 'exports', `return (async () => {\n${order.code}\n})();`)(
      require,
      {},
    );
  } catch (error) {
    console.error(error);
  }
  report({ kind: 'ended' });
};
