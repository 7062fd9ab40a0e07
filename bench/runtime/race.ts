import { fork, type ChildProcess } from 'node:child_process';
import { median } from '../statistics.js';
import { runnerOf, SCENARIOS } from './scenarios.js';

const PASSES = 41;
const WARM_UP_PASSES = 5;

function reply(worker: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${worker.spawnargs.join(' ')} failed`));
    worker.once('exit', fail).once('message', (message) => {
      worker.off('exit', fail);
      resolve(message as number);
    });
  });
}

function entrantsOf(scenario: string): string[] {
  return Object.keys(SCENARIOS[scenario]?.contenders ?? {});
}

/**
 * Median nanoseconds a call, by scenario and library. Each library runs all the scenarios in one
 * process. Libraries take turns, so a slow spell of the machine hits them all.
 */
export async function race(scenarios: string[]): Promise<Map<string, Map<string, number>>> {
  const libraries = [...new Set(scenarios.flatMap(entrantsOf))];
  const lanes = scenarios.flatMap((scenario) =>
    libraries
      .filter((library) => runnerOf(scenario, library))
      .map((library) => ({ scenario, library, times: [] as number[] })),
  );
  const workers = new Map<string, ChildProcess>();
  try {
    for (const library of libraries) {
      const own = lanes.filter((lane) => lane.library === library).map(({ scenario }) => scenario);
      const worker = fork(new URL('worker.ts', import.meta.url), [library, ...own]);
      workers.set(library, worker);
      await reply(worker);
    }
    for (let pass = 0; pass < WARM_UP_PASSES + PASSES; pass++) {
      for (const { scenario, library, times } of lanes) {
        const worker = workers.get(library) as ChildProcess;
        worker.send(scenario);
        times.push(await reply(worker));
      }
    }
  } finally {
    for (const worker of workers.values()) worker.kill();
  }
  const results = new Map(scenarios.map((scenario) => [scenario, new Map<string, number>()]));
  for (const { scenario, library, times } of lanes) {
    if (!entrantsOf(scenario).includes(library)) continue;
    results.get(scenario)?.set(library, median(times.slice(WARM_UP_PASSES)));
  }
  return results;
}
