// Holds one library in some scenarios, as an app mixes them. Each message names one, and is answered
// with the nanoseconds a call of one pass.
import { loadModule } from './contenders.js';
import { runnerOf, SCENARIOS } from './scenarios.js';
import type { Trial } from './trial.js';

const PASS_NANOSECONDS = 50e6;

const [library = '', ...names] = process.argv.slice(2);
const { measure, do_not_optimize: keep } = await loadModule('mitata');

const trials = new Map<unknown, Trial>();
for (const name of names) {
  const scenario = SCENARIOS[name];
  const contender = runnerOf(name, library);
  if (!scenario || !contender) throw new Error(`No scenario '${name}' for '${library}'`);
  const trial = await scenario.create(
    await contender.load(),
    contender.prepare ?? ((path) => path),
    library,
  );
  trial.verify();
  trials.set(name, trial);
}

process.on('message', async (name) => {
  const { operations, run } = trials.get(name) as Trial;
  const { avg } = await measure(() => keep(run()), {
    min_cpu_time: PASS_NANOSECONDS,
    min_samples: 3,
    batch_threshold: 0,
  });
  process.send?.(avg / operations);
});
process.send?.('ready');
