// Each contender has a process of its own. They take turns, so a slow spell of the machine hits them all.
import { fork, type ChildProcess, type Serializable } from 'node:child_process';
import { median } from '../statistics.js';

/** Lanes with the same words share a process. */
interface Lane {
  readonly words: string[];
  readonly job?: string;
}

interface Schedule {
  readonly passes: number;
  readonly warmUpPasses: number;
  readonly nodeFlags?: string[];
}

export interface Memory {
  readonly keptBytes?: number;
  readonly peakBytes?: number;
}

function reply<Message extends Serializable>(worker: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${worker.spawnargs.join(' ')} failed`));
    worker.once('exit', fail).once('message', (message) => {
      worker.off('exit', fail);
      resolve(message as Message);
    });
  });
}

/** For each lane, the median of its passes, and the memory that its process reported at the start. */
export async function takeTurns(
  script: string,
  lanes: Lane[],
  { passes, warmUpPasses, nodeFlags = [] }: Schedule,
): Promise<(Memory & { nanoseconds: number })[]> {
  const workers = new Map<string, { child: ChildProcess; ready: Promise<Memory> }>();
  const results = [];
  try {
    for (const { words, job = '' } of lanes) {
      let worker = workers.get(words.join());
      if (!worker) {
        const execArgv = [...process.execArgv, ...nodeFlags];
        const child = fork(new URL(script, import.meta.url), words, { execArgv });
        worker = { child, ready: reply<Memory>(child) };
        workers.set(words.join(), worker);
      }
      results.push({ child: worker.child, job, memory: await worker.ready, times: [] as number[] });
    }
    for (let pass = 0; pass < warmUpPasses + passes; pass++) {
      for (const { child, job, times } of results) {
        child.send(job);
        times.push(await reply<number>(child));
      }
    }
  } finally {
    for (const { child } of workers.values()) child.kill();
  }
  return results.map(({ memory, times }) => ({
    ...memory,
    nanoseconds: median(times.slice(warmUpPasses)),
  }));
}
