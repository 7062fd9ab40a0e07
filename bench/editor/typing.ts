// What a typist waits for, with our code and with the compiler alone at the same place.
import { ok } from 'node:assert';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ROOT } from '../../test/support/compilers.js';
import { deployment, smallCatalogue, type Workload } from '../compiler/workloads.js';
import { median } from '../statistics.js';
import { number, table } from '../table.js';
import { FILE, open, SETTLE_MILLISECONDS, type Opened } from './servers.js';

const ROUNDS = 31;
const WARM_UP_ROUNDS = 5;

interface Job {
  readonly title: string;
  /** The last line, in which `¦` is the cursor. Without one, the errors are asked for. */
  readonly line: string;
  /** Whether the line is all that differs from the job before. */
  readonly continues?: boolean;
  /** A row that our answer must have. */
  readonly row?: string;
}

function jobsFor(level: string, key: string, letters: string, deep: string): Job[] {
  const atLevel = { line: `get(data, '${level}.¦');`, row: key };
  return [
    { title: "A level's keys, after an edit", ...atLevel },
    { title: 'The same, again', ...atLevel, continues: true },
    { title: 'The deep search, first', line: `get(data, '${letters.slice(0, -1)}¦');` },
    {
      title: 'The same, at the next letter',
      line: `get(data, '${letters}¦');`,
      continues: true,
      row: deep,
    },
    { title: 'Errors, with none of ours', line: '' },
    { title: 'A string that is no path', line: "choose('¦');", row: 'one' },
  ];
}

const WORKLOADS: [Workload, Job[]][] = [
  [smallCatalogue, jobsFor('page3.section4', 'message7', 'message7', 'page0.section0.message7')],
  [
    deployment,
    jobsFor(
      'spec.template',
      'metadata',
      'containerPort',
      'spec.template.spec.containers.0.ports.0.containerPort',
    ),
  ],
];

async function timeJob(
  { server }: Opened,
  job: Job,
  start: string,
  isOurs: boolean,
): Promise<number> {
  const cursor = (start + job.line).indexOf('¦');
  const began = performance.now();
  if (cursor < 0) ok(!(await server.errors(FILE)).length);
  else {
    const rows = await server.complete(FILE, cursor);
    ok(job.row && isOurs ? rows.some(({ name }) => name === job.row) : rows.length, job.title);
  }
  return performance.now() - began;
}

async function timeWorkload(
  version: '6' | '7',
  workload: Workload,
  jobs: Job[],
): Promise<string[]> {
  const files = {
    'schema.ts': `${workload.schema}\nexport declare const data: Schema;`,
    [FILE]: '',
  };
  const reads = Array.from(
    { length: 200 },
    (_, index) => workload.reads[index % workload.reads.length],
  );
  const body = `import { get } from 'surepath';
import { data } from './schema.js';
declare function choose(option: 'one' | 'other'): void;
${reads.map((read) => `get(data, '${read?.[0].join('.')}');`).join('\n')}`;
  // In the checkout, whose packages a schema imports.
  const parent = join(ROOT, '.tmp');
  const servers = [
    await open(version, files, true, parent),
    await open(version, files, false, parent),
  ];
  const times = jobs.map(() => servers.map((): number[] => []));

  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const [lane, opened] of servers.entries()) {
      let [start, written] = ['', ''];
      for (const [index, job] of jobs.entries()) {
        if (!job.continues) start = `${body}\n// ${round} ${index}\n`;
        const text = start + job.line.replace('¦', '');
        if (text !== written) await opened.server.write(FILE, (written = text));
        times[index]?.[lane]?.push(await timeJob(opened, job, start, lane === 0));
        await setTimeout(SETTLE_MILLISECONDS);
      }
    }
  }
  for (const { close } of servers) await close();
  return times.map((lanes) => {
    const [ours = NaN, own = NaN] = lanes.map((list) => median(list.slice(WARM_UP_ROUNDS)));
    return `${number(ours, 1)} / ${number(own, 1)} (${number(ours / own, 2)}×)`;
  });
}

export async function reportTyping(): Promise<string> {
  const header = [''];
  const rows = (WORKLOADS[0]?.[1] ?? []).map(({ title }) => [title]);
  for (const version of ['6', '7'] as const) {
    for (const [workload, jobs] of WORKLOADS) {
      header.push(`${workload.name}, TypeScript ${version}`);
      (await timeWorkload(version, workload, jobs)).forEach((cell, index) =>
        rows[index]?.push(cell),
      );
    }
  }
  return table(header, rows);
}
