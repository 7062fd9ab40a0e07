import { fork, type ChildProcess } from 'node:child_process';
import { median } from '../statistics.js';
import { SCENARIOS } from './scenarios.js';

const PASSES = 41;
const WARM_UP_PASSES = 5;

function reply(worker: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${worker.spawnargs.slice(-2).join(': ')} failed`));
    worker.once('exit', fail).once('message', (message) => {
      worker.off('exit', fail);
      resolve(message as number);
    });
  });
}

/** Median nanoseconds a call. Libraries take turns, so a slow spell of the machine hits them all. */
export async function race(scenario: string): Promise<Map<string, number>> {
  const lanes: { name: string; worker: ChildProcess; times: number[] }[] = [];
  try {
    for (const name of Object.keys(SCENARIOS[scenario]?.contenders ?? {})) {
      const worker = fork(new URL('worker.ts', import.meta.url), [scenario, name]);
      lanes.push({ name, worker, times: [] });
      await reply(worker);
    }
    for (let pass = 0; pass < WARM_UP_PASSES + PASSES; pass++) {
      for (const { worker, times } of lanes) {
        worker.send('pass');
        times.push(await reply(worker));
      }
    }
  } finally {
    for (const { worker } of lanes) worker.kill();
  }
  return new Map(lanes.map(({ name, times }) => [name, median(times.slice(WARM_UP_PASSES))]));
}
