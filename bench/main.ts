// Usage: npm run bench -- [--write] [section…]. With --write, it updates the manual and the README.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { ROOT } from '../test/support/compilers.js';
import { reportCompletions } from './compiler/completions.js';
import {
  reportApp,
  reportLayers,
  reportReads,
  reportShapes,
  reportTypos,
  reportWholeObjects,
  reportWrappers,
  reportWritesAndLists,
} from './compiler/report.js';
import { reportEditor } from './editor/lookups.js';
import { reportTyping } from './editor/typing.js';
import { reportHeadline } from './headline.js';
import { readSection, writeSection } from './pages.js';
import {
  reportCacheMemory,
  reportOutside,
  reportOverrides,
  reportScale,
  reportSettings,
  reportSpeed,
  reportUntrusted,
} from './runtime/report.js';
import { APPLIED, CHANGES, MOVED } from './runtime/changes.js';
import { BESIDE_USERS, ROWS } from './runtime/rows.js';
import { COPIES, FLAT, ONE_PATH } from './runtime/scenarios.js';
import { reportSize } from './size.js';

const { values: flags, positionals: chosen } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});

function describeSetUp(): string {
  const manifest = (folder: string): { version: string; devDependencies: object } =>
    JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  const compilers = ['typescript', 'typescript-7'].map(
    (name) => manifest(`node_modules/${name}`).version,
  );
  const peers = Object.keys(manifest('bench').devDependencies)
    .filter((name) => !/^(vega|react$|@types)/.test(name))
    .map((name) => `${name} ${manifest(`bench/node_modules/${name}`).version}`);
  const machine = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}`;
  return `${machine}. Node ${process.versions.node}, TypeScript ${compilers.join(' and ')}. ${peers.join(', ')}.`;
}

const SECTIONS: Record<string, () => string | Promise<string>> = {
  'set-up': describeSetUp,
  app: reportApp,
  'reads-7': async () => {
    const { text, chart } = await reportReads('7');
    if (flags.write) writeFileSync(join(ROOT, 'docs/instantiations.svg'), chart);
    return text;
  },
  'reads-6': async () => (await reportReads('6')).text,
  shapes: reportShapes,
  typos: reportTypos,
  'writes-and-lists': reportWritesAndLists,
  wrappers: reportWrappers,
  'whole-objects': reportWholeObjects,
  layers: reportLayers,
  completions: reportCompletions,
  typing: reportTyping,
  editor: reportEditor,
  'speed-paths': () => reportSpeed(ONE_PATH),
  'speed-rows': () => reportSpeed(ROWS),
  'beside-users': () => reportSpeed(BESIDE_USERS),
  'speed-copies': () => reportSpeed(COPIES),
  'speed-flat': () => reportSpeed(FLAT),
  'speed-changes': () => reportSpeed(CHANGES),
  'speed-apply': () => reportSpeed(APPLIED),
  'speed-moved': () => reportSpeed(MOVED),
  settings: reportSettings,
  outside: reportOutside,
  untrusted: reportUntrusted,
  overrides: reportOverrides,
  'cache-memory': reportCacheMemory,
  scale: reportScale,
  size: reportSize,
};

const unknown = chosen.filter((name) => !(name in SECTIONS));
if (unknown.length) {
  throw new Error(
    `No section ${unknown.join(', ')}. There are: ${Object.keys(SECTIONS).join(', ')}`,
  );
}

for (const [name, report] of Object.entries(SECTIONS)) {
  if (chosen.length && !chosen.includes(name)) continue;
  const text = await format(await report(), { parser: 'markdown' });
  console.log(`\n## ${name}\n\n${text}`);
  if (flags.write) writeSection(name, text);
}
if (flags.write) {
  writeSection('headline', await format(reportHeadline(readSection), { parser: 'markdown' }));
}
