// What one more call costs, for each shape of data and each spelling of a path.
import { ok } from 'node:assert';
import type { Version } from '../../test/support/compilers.js';
import { instantiationsOf } from './measure.js';
import { fields, range } from './workloads.js';

const GROUPS = 25;
const FIELDS = 20;
const FEWER_CALLS = 100;
const MORE_CALLS = GROUPS * FIELDS;

interface DataShape {
  group: string;
  /** As source code, in which `g` stands for a group and `k` for a field. */
  path: string;
  /** The type of a group, given that of its fields. */
  type: (fields: string) => string;
  separator?: string;
}

const anObject = { group: 'an object', type: (row: string): string => row };
const anArray = { group: 'an array', type: (row: string): string => `${row}[]` };
const aRecord = { group: 'a record', type: (row: string): string => `Record<string, ${row}>` };

export const SHAPES: DataShape[] = [
  { ...anObject, path: "'g.k'" },
  { group: 'nullable', path: "'g.k'", type: (row) => `${row} | null` },
  { ...anArray, path: "'g.0.k'" },
  { ...anArray, path: '`g.${i}.k`' },
  { ...anArray, path: "'g[0].k'" },
  { ...aRecord, path: "'g.x.k'" },
  { ...aRecord, path: '`g.${id}.k`' },
  { ...aRecord, path: "['g', id, 'k']" },
  {
    group: 'a union',
    path: "'g.k'",
    type: (row) => `${row.replace('{', "{ kind: 'full';")} | { kind: 'empty' }`,
  },
  { ...anObject, path: "'g|k'", separator: '|' },
];

export const CALLS = {
  get: (path: string, index: number): string =>
    `const value${index}: string | undefined = get(data, ${path});`,
  set: (path: string): string => `set(data, ${path}, '');`,
  setIn: (path: string): string => `setIn(data, ${path}, '');`,
  ValidPath: (path: string, index: number): string =>
    `const value${index}: string | undefined = read(${path});`,
  WritablePath: (path: string): string => `write(${path}, '');`,
};

export type Call = keyof typeof CALLS;

function preamble({ type, separator }: DataShape, isStrict: boolean): string[] {
  const syntax = separator ? ', Syntax' : '';
  return [
    isStrict ? "import 'surepath/strict';" : '',
    "import * as surepath from 'surepath';",
    `const { get, set, setIn } = surepath${separator ? `.withSeparator('${separator}')` : ''};`,
    `type Syntax = { separator: '${separator}' };`,
    `interface Schema ${fields(GROUPS, 'g', (group) => type(fields(FIELDS, `k${group}_`, () => 'string')))}`,
    'declare const data: Schema, i: number, id: string;',
    `declare function read<const P extends string | readonly string[]>(path: surepath.ValidPath<Schema, P${syntax}>): surepath.Get<Schema, P${syntax}>;`,
    `declare function write<const P extends string | readonly string[]>(path: surepath.WritablePath<Schema, P, 'set'${syntax}>, value: surepath.SetValue<Schema, P${syntax}>): void;`,
  ];
}

/** The instantiations of each call beyond the first hundred, where every call has another path. */
export async function costOfFurtherCall(
  version: Version,
  shape: DataShape,
  call: Call,
  { isStrict = false } = {},
): Promise<number> {
  const costOf = async (count: number): Promise<number> => {
    const calls = range(count, (index) => {
      const group = index % GROUPS;
      const path = shape.path
        .replace('g', `g${group}`)
        .replace('k', `k${group}_${Math.floor(index / GROUPS)}`);
      return CALLS[call](path, index);
    });
    const cost = await instantiationsOf(version, [...preamble(shape, isStrict), ...calls]);
    ok(typeof cost === 'number', `${call} of ${shape.path} in ${shape.group}: ${cost}`);
    return cost;
  };
  const [fewer, more] = [await costOf(FEWER_CALLS), await costOf(MORE_CALLS)];
  return Math.round((more - fewer) / (MORE_CALLS - FEWER_CALLS));
}
