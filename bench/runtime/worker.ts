// Holds one library in some scenarios, as an app mixes them. Each message names one, and is answered
// with the nanoseconds a call of one pass.
import { servePasses, timePass } from './pass.js';
import { runnerOf, SCENARIOS } from './scenarios.js';
import type { Trial } from './trial.js';

const [library = '', ...names] = process.argv.slice(2);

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

servePasses({}, async (name) => {
  const { operations, run } = trials.get(name) as Trial;
  return (await timePass(run)) / operations;
});
