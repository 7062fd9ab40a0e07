import { openEditor } from '../../test/support/editors.js';
import { median } from '../statistics.js';
import { number, table } from '../table.js';
import { STRING_PATHS } from './libraries.js';
import { benchProject } from './measure.js';
import { preamble } from './programs.js';
import { pullRequest, smallCatalogue, type Workload } from './workloads.js';

const EDITS = 7;
const WARM_UP_EDITS = 2;

/** Each library's median time from an edit to its completions. They take turns at each edit. */
async function timeCompletions(version: '6' | '7', workload: Workload): Promise<string[]> {
  const keys = workload.reads.map(([path]) => path).find((path) => path.length === 3) ?? [];
  const lanes = [];
  try {
    for (const [index, library] of STRING_PATHS.entries()) {
      const editor = await openEditor(version, benchProject(`editor-${index}`, [], false));
      lanes.push({ library, editor, times: [] as number[], isRight: true });
    }
    for (let edit = 0; edit < WARM_UP_EDITS + EDITS; edit++) {
      for (const lane of lanes.filter(({ isRight }) => isRight)) {
        const source = [
          ...preamble(workload, lane.library),
          `get(data, '${keys.slice(0, 2).join('.')}.¦'); // ${edit}`,
          'export {};',
        ].join('\n');
        const start = performance.now();
        const completions = await lane.editor.complete(source);
        lane.times.push(performance.now() - start);
        lane.isRight = completions.includes(keys.join('.'));
      }
    }
  } finally {
    for (const { editor } of lanes) editor.close();
  }
  return lanes.map(({ times, isRight }) =>
    isRight ? `${number(median(times.slice(WARM_UP_EDITS)))} ms` : 'wrong',
  );
}

export async function reportCompletions(): Promise<string> {
  const header = [''];
  const rows = STRING_PATHS.map(({ name }) => [name]);
  for (const version of ['6', '7'] as const) {
    for (const workload of [smallCatalogue, pullRequest]) {
      header.push(`${workload.name}, TypeScript ${version}`);
      const cells = await timeCompletions(version, workload);
      cells.forEach((cell, index) => rows[index]?.push(cell));
    }
  }
  return table(header, rows);
}
