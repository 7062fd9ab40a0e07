import { unflatten } from '../../dist/index.js';
import { plainAccess, type Library, type Several } from './libraries.js';
import { deployment, range, type Key, type Workload } from './workloads.js';

/** A file that compiles without an error. */
export interface Program {
  lines: string[];
  /** A further line, which must be refused. */
  typo: string;
  /** Compiled apart and not measured: fails if a result is `any`, `never` or another wrong type. */
  proof: string[];
  needsDom: boolean;
}

export const SAME =
  'type Same<A, B> = 0 extends 1 & A ? false : [Exclude<A, undefined>, B] extends [B, A] ? true : false;';

const DATA = 'declare const data: Schema;';

const CALLS_A_FUNCTION = 20;

/** In functions, as an app has them. The compiler does not follow the flow of one block this long. */
export function inFunctions(statements: string[]): string[] {
  return range(Math.ceil(statements.length / CALLS_A_FUNCTION), (index) => {
    const body = statements.slice(index * CALLS_A_FUNCTION, (index + 1) * CALLS_A_FUNCTION);
    return `(data: Schema, id: string, i: number) => { ${body.join(' ')} };`;
  });
}

function depthOf({ reads }: Workload): number {
  return Math.max(...reads.map(([keys]) => keys.length));
}

export function preamble(workload: Workload, library: Library): string[] {
  return [workload.schema, library.setUp(depthOf(workload)), DATA];
}

function program(workload: Workload, lines: string[], typo: string, proof: string[] = []): Program {
  return {
    lines,
    typo,
    proof: proof.length ? [SAME, ...proof] : [],
    needsDom: workload.needsDom ?? false,
  };
}

/** Each result goes to an annotated variable, which makes the compiler infer from the return type too. */
function readingBy(workload: Workload, setUp: string[], read: (keys: Key[]) => string): Program {
  const gap = workload.hasGaps ? ' | undefined' : '';
  return program(
    workload,
    [
      ...setUp,
      ...inFunctions(
        workload.reads.map(
          ([keys, type], index) => `const value${index}: ${type}${gap} = ${read(keys)};`,
        ),
      ),
    ],
    `${read(workload.typo)};`,
    inFunctions(
      workload.reads.map(
        ([keys, type]) =>
          `{ const value = ${read(keys)}; true satisfies Same<typeof value, ${type}>; }`,
      ),
    ),
  );
}

export function reading(workload: Workload, library: Library): Program {
  return readingBy(workload, preamble(workload, library), (keys) =>
    library === plainAccess ? `data${library.spell(keys)}` : `get(data, ${library.spell(keys)})`,
  );
}

/** A generic function around `get`, and one call of it. */
export function wrapping(workload: Workload, { wrapper, spell }: Library): Program | undefined {
  return (
    wrapper &&
    readingBy(
      { ...workload, reads: workload.reads.slice(0, 1) },
      [workload.schema, wrapper(depthOf(workload)), DATA],
      (keys) => `read(data, ${spell(keys)})`,
    )
  );
}

export function writing(workload: Workload, library: Library): Program {
  const { spell } = library;
  return program(
    workload,
    [
      ...preamble(workload, library),
      ...workload.reads.map(([keys, type]) => `set(data, ${spell(keys)}, null! as ${type});`),
    ],
    `set(data, ${spell(workload.typo)}, '');`,
  );
}

export function readingUnion(workload: Workload, library: Library): Program {
  const union = workload.reads.slice(0, 100).map(([keys]) => library.spell(keys));
  return program(
    workload,
    [
      ...preamble(workload, library),
      `declare const path: ${union.join(' | ')};`,
      'const value = get(data, path);',
    ],
    `get(data, ${library.spell(workload.typo)});`,
    ['true satisfies Same<typeof value, string>;'],
  );
}

export function listing(workload: Workload, library: Library): Program {
  const member = (keys: Key[]): string => `${library.spell(keys)} satisfies All;`;
  const all = library.allPaths?.(depthOf(workload));
  return program(
    workload,
    [
      workload.schema,
      `type All = ${all};`,
      ...workload.reads.slice(0, 12).map(([keys]) => member(keys)),
    ],
    member(workload.typo),
  );
}

/** A wrapper that takes only paths to strings, called for each read. */
export function translating(
  workload: Workload,
  { translate, spell }: Library,
): Program | undefined {
  if (!translate) return undefined;
  return program(
    workload,
    [workload.schema, translate, DATA, ...workload.reads.map(([keys]) => `t(${spell(keys)});`)],
    `t(${spell(workload.typo)});`,
  );
}

/** One `patch`, `pick` or `omit` of the first ten paths. */
export function takingSeveral(
  workload: Workload,
  { several, spell }: Library,
  name: Several,
): Program | undefined {
  const setUp = several?.(depthOf(workload))[name];
  if (!setUp) return undefined;
  const call = (paths: Key[][]): string =>
    name === 'patch' ?
      `patch(data, { ${paths.map((keys) => `${spell(keys)}: ''`).join(', ')} })`
    : `${name}(data, [${paths.map(spell).join(', ')}])`;
  const paths = workload.reads.slice(0, 10).map(([keys]) => keys);
  return program(
    workload,
    [workload.schema, setUp, DATA, `${call(paths)}.${paths[0]?.slice(0, 2).join('.')};`],
    `${call([workload.typo])};`,
  );
}

/** One `merge` of a layer, held in a variable, that has the first ten paths. */
export function layering(workload: Workload): Program {
  const layerOf = (paths: Key[][]): string =>
    JSON.stringify(unflatten(paths.map((keys) => [keys, ''])));
  return program(
    workload,
    [
      workload.schema,
      "import { merge } from 'surepath';",
      DATA,
      `const layer = ${layerOf(workload.reads.slice(0, 10).map(([keys]) => keys))};`,
      'const merged: Schema = merge(data, layer);',
    ],
    `merge(data, ${layerOf([workload.typo])});`,
  );
}

/** An allow-list of the first ten paths, and a read of one that has passed it. */
export function allowing(workload: Workload): Program {
  const allow = (paths: Key[][]): string =>
    `allowPaths<Schema>()(${paths.map((keys) => JSON.stringify(keys.join('.'))).join(', ')})`;
  return program(
    workload,
    [
      workload.schema,
      "import { allowPaths, get } from 'surepath';",
      DATA,
      `const allowed = ${allow(workload.reads.slice(0, 10).map(([keys]) => keys))};`,
      "const value: string = get(data, allowed.parse(''));",
    ],
    `${allow([workload.typo])};`,
  );
}

const WEBHOOK = "import type { WebhookEvent as Schema } from '@octokit/webhooks-types';";

function flattening(schema: string, path: string, typo: string): Program {
  return {
    lines: [
      schema,
      "import { flatten } from 'surepath';",
      DATA,
      'const flat = flatten(data);',
      `const value: string | undefined = flat['${path}'];`,
    ],
    typo: `flat['${typo}'];`,
    proof: [SAME, `true satisfies Same<(typeof flat)['${path}'], string>;`],
    needsDom: false,
  };
}

function comparing(schema: string, path: string, typo: string): Program {
  return {
    lines: [
      schema,
      "import { diff } from 'surepath';",
      DATA,
      'const change = diff(data, data)[0]!;',
      `const value: string | undefined = change.path === '${path}' ? change.value : '';`,
    ],
    typo: `change.path === '${typo}';`,
    proof: [
      SAME,
      `if (change.path === '${path}') true satisfies Same<NonNullable<typeof change.value>, string>;`,
    ],
    needsDom: false,
  };
}

/** surepath's own types for whole objects, on two large real types. */
export const WHOLE_OBJECTS: Record<string, Program> = {
  '`flatten(deployment)`': flattening(
    deployment.schema,
    'spec.template.spec.containers.0.image',
    'spec.replica',
  ),
  '`flatten(event)` for `WebhookEvent`': flattening(
    WEBHOOK,
    'pull_request.head.ref',
    'pull_request.haed',
  ),
  '`diff` on `Deployment`': comparing(
    deployment.schema,
    'spec.template.spec.containers.0.image',
    'spec.replica',
  ),
  '`diff` on `WebhookEvent`': comparing(WEBHOOK, 'pull_request.head.ref', 'pull_request.haed'),
  '`PathsTo<WebhookEvent, string>`': {
    lines: [WEBHOOK, "type All = import('surepath').PathsTo<Schema, string>;"],
    typo: "'sender.id' satisfies All;",
    proof: ["'sender.login' satisfies import('surepath').PathsTo<Schema, string | undefined>;"],
    needsDom: false,
  },
};
