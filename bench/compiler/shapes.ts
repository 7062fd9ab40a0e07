// What one more call costs, for each shape of data and each spelling of a path.
import { ok } from 'node:assert';
import type { Version } from '../../test/support/compilers.js';
import { instantiationsOf } from './count.js';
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
  /** The option that a write needs, because it might make something up. */
  create?: boolean;
}

const anObject = { group: 'an object', type: (row: string): string => row };
const anArray = { group: 'an array', type: (row: string): string => `${row}[]` };
const aRecord = {
  group: 'a record',
  type: (row: string): string => `Record<string, ${row}>`,
  create: false,
};
const optional = (row: string): string => row.replaceAll(':', '?:');

export const SHAPES: DataShape[] = [
  { ...anObject, path: "'g.k'" },
  { group: 'nullable', path: "'g.k'", type: (row) => `${row} | null`, create: false },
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
    create: true,
  },
  { ...anObject, path: "'g|k'", separator: '|' },
  {
    group: 'nullable, with optional keys',
    path: "'g.k'",
    type: (row) => `${optional(row)} | null`,
  },
  {
    group: 'a record, with optional keys',
    path: '`g.${id}.k`',
    type: (row) => aRecord.type(optional(row)),
  },
];

export const CALLS = {
  get: (path: string, index: number): string =>
    `const value${index}: string | undefined = get(data, ${path});`,
  set: (path: string, _: number, option: string): string => `set(data, ${path}, ''${option});`,
  setIn: (path: string, _: number, option: string): string => `setIn(data, ${path}, ''${option});`,
  ValidPath: (path: string, index: number): string =>
    `const value${index}: string | undefined = read(${path});`,
  WritablePath: (path: string): string => `write(${path}, '');`,
};

export type Call = keyof typeof CALLS;

/** The last argument of a write, as source code. */
export function createOption(create: boolean | undefined): string {
  return create === undefined ? '' : `, { create: ${create} }`;
}

function preamble({ type, separator, create }: DataShape, isStrict: boolean): string[] {
  const syntax = separator ? ', Syntax' : '';
  const operation =
    create === undefined ? 'set'
    : create ? 'create'
    : 'trySet';
  return [
    isStrict ? "import 'surepath/strict';" : '',
    "import * as surepath from 'surepath';",
    `const { get, set, setIn } = surepath${separator ? `.withSeparator('${separator}')` : ''};`,
    `type Syntax = { separator: '${separator}' };`,
    `interface Schema ${fields(GROUPS, 'g', (group) => type(fields(FIELDS, `k${group}_`, () => 'string')))}`,
    'declare const data: Schema, i: number, id: string;',
    `declare function read<const P extends string | readonly string[]>(path: surepath.ValidPath<Schema, P${syntax}>): surepath.Get<Schema, P${syntax}>;`,
    `declare function write<const P extends string | readonly string[]>(path: surepath.WritablePath<Schema, P, '${operation}'${syntax}>, value: surepath.SetValue<Schema, P${syntax}>): void;`,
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
      return CALLS[call](path, index, createOption(shape.create));
    });
    const cost = await instantiationsOf(version, [...preamble(shape, isStrict), ...calls]);
    ok(typeof cost === 'number', `${call} of ${shape.path} in ${shape.group}: ${cost}`);
    return cost;
  };
  const [fewer, more] = [await costOf(FEWER_CALLS), await costOf(MORE_CALLS)];
  return Math.round((more - fewer) / (MORE_CALLS - FEWER_CALLS));
}
