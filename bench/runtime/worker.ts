// Holds one library in one scenario. Each message asks for a pass, answered in nanoseconds a call.
import { loadModule } from './contenders.js';
import { SCENARIOS } from './scenarios.js';

const PASS_NANOSECONDS = 50e6;

const [scenarioName = '', library = ''] = process.argv.slice(2);
const scenario = SCENARIOS[scenarioName];
const contender = scenario?.contenders[library];
if (!scenario || !contender) throw new Error(`No scenario '${scenarioName}' for '${library}'`);

const { measure, do_not_optimize: keep } = await loadModule('mitata');
const { operations, run, verify } = await scenario.create(
  await contender.load(),
  contender.prepare ?? ((path) => path),
  library,
);
verify();

process.on('message', async () => {
  const { avg } = await measure(() => keep(run()), {
    min_cpu_time: PASS_NANOSECONDS,
    min_samples: 3,
    batch_threshold: 0,
  });
  process.send?.(avg / operations);
});
process.send?.('ready');
