// The time of each request on a key in a path, beside the compiler's own time for a property.
import { strictEqual } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import type { Server } from '../../test/support/servers.js';
import { median } from '../statistics.js';
import { number, table } from '../table.js';
import { FILE, open, SETTLE_MILLISECONDS, type Opened } from './servers.js';

const FILES = 1000;
const PATHS_IN_A_FILE = 5;
const GROUPS = 20;
const KEYS = 25;
const ROUNDS = 31;
const MOMENTS = ['after an edit', 'again'];

const range = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index));

/** Each name is in 20 types and 200 paths, of which 10 are about any one property. */
function sources(read: (path: string) => string): Record<string, string> {
  const letter = (index: number): string => String.fromCharCode(65 + (index % KEYS));
  const group = range(KEYS, (key) => `key${letter(key)}: string;`).join(' ');
  const pathOf = (index: number): string =>
    `group${Math.floor(index / KEYS) % GROUPS}.key${letter(index)}`;
  const file = (index: number): string =>
    [
      "import { get } from 'surepath';",
      "import { config } from './config.js';",
      ...range(
        PATHS_IN_A_FILE,
        (line) => `export const value${line} = ${read(pathOf(index * PATHS_IN_A_FILE + line))};`,
      ),
    ].join('\n');
  return {
    'config.ts': `export declare const config: {\n${range(GROUPS, (index) => `group${index}: { ${group} };`).join('\n')}\n};`,
    ...Object.fromEntries(range(FILES, (index) => [`file${index}.ts`, file(index)])),
  };
}

type Request = (server: Server, offset: number) => Promise<number>;
const USES = (FILES * PATHS_IN_A_FILE) / (GROUPS * KEYS) + 1;

/** Each gives a count, by which its answer is checked. */
const REQUESTS: [name: string, request: Request, expected: number][] = [
  ['Definition', async (server, offset) => (await server.definition(FILE, offset)).length, 1],
  [
    'Hover',
    async (server, offset) => Number((await server.hover(FILE, offset)).includes('keyA: string')),
    1,
  ],
  ['References', async (server, offset) => (await server.references(FILE, offset)).length, USES],
  ['Rename', async (server, offset) => (await server.rename(FILE, offset, 'renamed')).length, USES],
];

/** A request's cells: straight after an edit, and when it is asked again. The servers take turns. */
async function time(
  servers: Opened[],
  [name, request, expected]: (typeof REQUESTS)[number],
): Promise<string[]> {
  const times = servers.map((): number[][] => [[], []]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { server, text }] of servers.entries()) {
      await server.write(FILE, `${text}\n// ${name} ${round}`);
      for (const list of times[index] ?? []) {
        const start = performance.now();
        strictEqual(await request(server, text.indexOf('keyA')), expected);
        list.push(performance.now() - start);
      }
      await setTimeout(SETTLE_MILLISECONDS);
    }
  }
  return MOMENTS.map((_, moment) => {
    const [path = NaN, property = NaN] = times.map((lists) => median(lists[moment] ?? []));
    return `${number(path, 1)} / ${number(property, 1)} (${number(path / property, 1)}×)`;
  });
}

/** The milliseconds of references on a key that one file has in so many paths. */
async function timeOneFile(version: '6' | '7', paths: number): Promise<number> {
  const text = `import { get } from 'surepath';\nconst config = { port: 1 };\n${"get(config, 'port');\n".repeat(paths)}`;
  const { server, close } = await open(version, { [FILE]: text }, true);
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    await server.write(FILE, `${text}// ${round}`);
    const start = performance.now();
    strictEqual((await server.references(FILE, text.indexOf('port:'))).length, paths + 1);
    times.push(performance.now() - start);
  }
  await close();
  return median(times);
}

export async function reportEditor(): Promise<string> {
  const rows: string[][] = [];
  for (const version of ['6', '7'] as const) {
    const servers = [
      await open(
        version,
        sources((path) => `get(config, '${path}')`),
        true,
      ),
      await open(
        version,
        sources((path) => `config.${path}`),
        false,
      ),
    ];
    const columns: string[][] = [];
    for (const request of REQUESTS) columns.push(await time(servers, request));
    for (const { close } of servers) await close();
    for (const [moment, label] of MOMENTS.entries()) {
      rows.push([
        `TypeScript ${version}, ${label}`,
        ...columns.map((cells) => cells[moment] ?? ''),
      ]);
    }
  }
  const growth: string[] = [];
  for (const version of ['6', '7'] as const) {
    const [few, many] = [await timeOneFile(version, 1000), await timeOneFile(version, 10_000)];
    growth.push(`${number(few)} and ${number(many)} ms on TypeScript ${version}`);
  }
  return `${table(['', ...REQUESTS.map(([name]) => name)], rows)}

With 1,000 and 10,000 paths to one key in a single file, references after an edit take ${growth.join(', and ')}.`;
}
