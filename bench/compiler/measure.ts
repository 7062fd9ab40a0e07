import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import {
  createProject,
  parseErrors,
  ROOT,
  tscPath,
  type Version,
} from '../../test/support/compilers.js';
import type { Program } from './programs.js';

const TIME_LIMIT_SECONDS = 30;
const ROUNDS = 5;
/** A run that takes longer is not repeated, to keep the benchmark short. */
const SLOW_SECONDS = 6;

export interface Cost {
  instantiations: number;
  checkSeconds: number;
  /** As the compiler reports it at the end of the run. */
  megabytes: number;
}

export type Outcome = Cost | 'timed out' | 'crashed' | 'too deep' | 'wrong';

/** Under bench/, so that the peers resolve. */
export function benchProject(name: string, lines: string[], needsDom: boolean): string {
  const options = {
    module: 'esnext',
    moduleResolution: 'bundler',
    lib: needsDom ? ['es2022', 'dom'] : ['es2022'],
    paths: {
      surepath: [join(ROOT, 'dist/index.d.ts')],
      'surepath/strict': [join(ROOT, 'dist/strict.d.ts')],
    },
  };
  return createProject(
    name,
    { 'main.ts': [...lines, 'export {};'].join('\n') },
    options,
    join(ROOT, 'bench'),
  );
}

export async function run(
  version: Version,
  lines: string[],
  needsDom: boolean,
): Promise<string | undefined> {
  const cwd = benchProject(`compile-${process.pid}`, lines, needsDom);
  // In a group of its own: TypeScript 7 is a child of the script that starts it.
  const child = spawn(
    process.execPath,
    [tscPath(version), '--pretty', 'false', '--extendedDiagnostics'],
    {
      cwd,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    if (child.pid) process.kill(-child.pid, 'SIGKILL');
  }, TIME_LIMIT_SECONDS * 1000);
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
  clearTimeout(timer);
  return timedOut ? undefined : output;
}

export function judge(output: string | undefined, errorLines: number[]): Outcome {
  if (output === undefined) return 'timed out';
  const [, instantiations, checkSeconds] =
    /Instantiations: +(\d+)[^]*Check time: +([\d.]+)s/.exec(output) ?? [];
  if (!instantiations) return 'crashed';
  const errors = parseErrors(output);
  if (errors.some((error) => /TS(2563|2589|2590|2321|2859|2615|5115)/.test(error.text))) {
    return 'too deep';
  }
  if (errors.map(({ line }) => line).join() !== errorLines.join()) return 'wrong';
  const [, kilobytes] = /Memory used: +(\d+)K/.exec(output) ?? [];
  return {
    instantiations: Number(instantiations),
    checkSeconds: Number(checkSeconds),
    megabytes: Number(kilobytes) / 1024,
  };
}

/** One run. `withTypo` adds the line that must be refused. */
async function attempt(version: Version, program: Program, withTypo: boolean): Promise<Outcome> {
  const lines = withTypo ? [...program.lines, program.typo] : program.lines;
  return judge(await run(version, lines, program.needsDom), withTypo ? [lines.length] : []);
}

/** The cost of a program, if it also gets the right answers. */
async function measure(
  version: Version,
  program: Program,
  { withTypo = false } = {},
): Promise<Outcome> {
  const cost = await attempt(version, program, withTypo);
  if (typeof cost === 'string' || withTypo || !program.proof.length) return cost;
  const lines = [...program.lines, ...program.proof];
  const proven = await attempt(version, { ...program, lines }, false);
  return typeof proven === 'string' ? proven : cost;
}

/** Each program's cost with its least check time. They take turns, as a machine's speed drifts. */
export async function measureInTurn(
  version: Version,
  programs: Map<string, Program>,
  withTypo = false,
): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  for (const [name, program] of programs) {
    outcomes.set(name, await measure(version, program, { withTypo }));
  }
  for (let round = 1; round < ROUNDS; round++) {
    for (const [name, program] of programs) {
      const best = outcomes.get(name);
      if (typeof best !== 'object' || best.checkSeconds > SLOW_SECONDS) continue;
      const again = await attempt(version, program, withTypo);
      if (typeof again === 'object' && again.checkSeconds < best.checkSeconds) {
        outcomes.set(name, again);
      }
    }
  }
  return outcomes;
}
