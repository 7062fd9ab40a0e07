import { runnerOf, SCENARIOS } from './scenarios.js';
import { takeTurns } from './turns.js';

function entrantsOf(scenario: string): string[] {
  return Object.keys(SCENARIOS[scenario]?.contenders ?? {});
}

/** Median nanoseconds a call, by scenario and library. Each library runs all the scenarios in one process. */
export async function race(scenarios: string[]): Promise<Map<string, Map<string, number>>> {
  const libraries = [...new Set(scenarios.flatMap(entrantsOf))];
  const lanes = scenarios.flatMap((job) =>
    libraries
      .filter((library) => runnerOf(job, library))
      .map((library) => {
        const own = scenarios.filter((scenario) => runnerOf(scenario, library));
        return { job, library, words: [library, ...own] };
      }),
  );
  const times = await takeTurns('worker.ts', lanes, { passes: 41, warmUpPasses: 5 });
  const results = new Map(scenarios.map((scenario) => [scenario, new Map<string, number>()]));
  for (const [index, { job, library }] of lanes.entries()) {
    if (!entrantsOf(job).includes(library)) continue;
    results.get(job)?.set(library, times[index]?.nanoseconds ?? NaN);
  }
  return results;
}
