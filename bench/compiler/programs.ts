import { plainAccess, type Library } from './libraries.js';
import type { Key, Workload } from './workloads.js';

/** A file to compile. Its last line holds a typo, and must be the only one with an error. */
export interface Program {
  lines: string[];
  /** Compiled apart and not measured: fails if a result is `any`, `never` or another wrong type. */
  proof: string[];
  needsDom: boolean;
}

const SAME =
  'type Same<A, B> = 0 extends 1 & A ? false : [Exclude<A, undefined>, B] extends [B, A] ? true : false;';

function depthOf({ reads }: Workload): number {
  return Math.max(...reads.map(([keys]) => keys.length));
}

export function preamble(workload: Workload, library: Library): string[] {
  return [workload.schema, library.setUp(depthOf(workload)), 'declare const data: Schema;'];
}

function program(workload: Workload, lines: string[], proof: string[] = []): Program {
  return {
    lines,
    proof: proof.length ? [SAME, ...proof] : [],
    needsDom: workload.needsDom ?? false,
  };
}

export function reading(workload: Workload, library: Library): Program {
  const read = (keys: Key[]): string =>
    library === plainAccess ? `data${library.spell(keys)}` : `get(data, ${library.spell(keys)})`;
  return program(
    workload,
    [
      ...preamble(workload, library),
      ...workload.reads.map(([keys], index) => `const value${index} = ${read(keys)};`),
      `${read(workload.typo)};`,
    ],
    workload.reads.map(([, type], index) => `true satisfies Same<typeof value${index}, ${type}>;`),
  );
}

export function writing(workload: Workload, library: Library): Program {
  const { spell } = library;
  return program(workload, [
    ...preamble(workload, library),
    ...workload.reads.map(([keys, type]) => `set(data, ${spell(keys)}, null! as ${type});`),
    `set(data, ${spell(workload.typo)}, '');`,
  ]);
}

export function readingUnion(workload: Workload, library: Library): Program {
  const union = workload.reads.slice(0, 100).map(([keys]) => library.spell(keys));
  return program(
    workload,
    [
      ...preamble(workload, library),
      `declare const path: ${union.join(' | ')};`,
      'const value = get(data, path);',
      `get(data, ${library.spell(workload.typo)});`,
    ],
    ['true satisfies Same<typeof value, string>;'],
  );
}

export function listing(workload: Workload, library: Library): Program {
  const member = (keys: Key[]): string => `${library.spell(keys)} satisfies All;`;
  const all = library.allPaths?.(depthOf(workload));
  return program(workload, [
    workload.schema,
    `type All = ${all};`,
    ...workload.reads.slice(0, 12).map(([keys]) => member(keys)),
    member(workload.typo),
  ]);
}

/** A wrapper that takes only paths to strings, called for each read. */
export function translating(workload: Workload, { spell }: Library): Program {
  return program(workload, [
    workload.schema,
    "import { toAccessor, type ValidPathTo } from 'surepath'; declare const data: Schema;",
    'function t<const P extends string>(key: ValidPathTo<Schema, P, string>): string { return toAccessor(key).get(data); }',
    ...workload.reads.map(([keys]) => `t(${spell(keys)});`),
    `t(${spell(workload.typo)});`,
  ]);
}

/** One `patch`, `pick` or `omit` of the first ten paths. */
export function takingSeveral(
  workload: Workload,
  { spell }: Library,
  name: 'patch' | 'pick' | 'omit',
): Program {
  const call = (paths: Key[][]): string =>
    name === 'patch' ?
      `patch(data, { ${paths.map((keys) => `${spell(keys)}: ''`).join(', ')} })`
    : `${name}(data, [${paths.map(spell).join(', ')}])`;
  const paths = workload.reads.slice(0, 10).map(([keys]) => keys);
  return program(workload, [
    workload.schema,
    `import { ${name} } from 'surepath'; declare const data: Schema;`,
    `${call(paths)}.${paths[0]?.slice(0, 2).join('.')};`,
    `${call([workload.typo])};`,
  ]);
}
