// A contender's side of `takeTurns`.
import { loadModule } from './contenders.js';
import type { Memory } from './turns.js';

const PASS_NANOSECONDS = 50e6;

const { measure, do_not_optimize: keep } = await loadModule('mitata');

/** The mean nanoseconds of `run` over one pass. */
export async function timePass(run: () => unknown): Promise<number> {
  const { avg } = await measure(() => keep(run()), {
    min_cpu_time: PASS_NANOSECONDS,
    min_samples: 3,
    batch_threshold: 0,
    // mitata would allocate 1 GiB to provoke a collection, which then runs during the pass.
    gc: false,
  });
  return avg;
}

export function servePasses(memory: Memory, pass: (job: string) => number | Promise<number>): void {
  process.on('message', async (job: string) => process.send?.(await pass(job)));
  process.send?.(memory);
}
