// A store's state as an app has it, with 2,000 calls that each have another path.
import { plainAccess, surepath, type Library } from './libraries.js';
import { inFunctions, SAME, type Program } from './programs.js';
import { createOption } from './shapes.js';
import { range, type Key } from './workloads.js';

const SLICES = 25;
const FIELDS = 16;

const FIELD_TYPES = ['string', 'number', 'boolean', 'string'];

interface Part {
  name: string;
  /** Given the type of its fields. */
  type: (fields: string) => string;
  /** What lies between the part and a field. */
  keys: Key[];
  /** What a plain access puts before the field, and what it has to test first. */
  plain: string;
  test?: string;
  /** The option that surepath's write needs. The peers' writes make up what is missing. */
  create?: boolean;
}

const PARTS: Part[] = [
  {
    name: 'byId',
    type: (row) => `Record<string, ${row}>`,
    keys: ['${id}'],
    plain: '[id]?',
    create: false,
  },
  { name: 'rows', type: (row) => `${row}[]`, keys: ['${i}'], plain: '[i]?' },
  { name: 'draft', type: (row) => `${row} | null`, keys: [], plain: '?', create: false },
  {
    name: 'request',
    type: (row) =>
      `{ status: 'loading' } | ${row.replace('{', "{ status: 'done';")} | { status: 'failed'; error: string }`,
    keys: [],
    plain: '',
    test: ".status === 'done'",
    create: true,
  },
  { name: 'filters', type: (row) => row, keys: [], plain: '' },
];

interface AppCall {
  slice: string;
  part: Part;
  field: string;
  type: string;
  isWrite: boolean;
}

// Entities of different kinds share some names, such as `id`, and differ in the others.
const fieldName = (slice: number, index: number): string =>
  index < FIELDS / 2 ? `field${index}` : `field${slice}_${index}`;

const typeOf = (index: number): string => FIELD_TYPES[index % FIELD_TYPES.length] as string;

const SCHEMA = `interface Schema { ${range(SLICES, (slice) => {
  const row = `{ ${range(FIELDS, (index) => `${fieldName(slice, index)}: ${typeOf(index)};`).join(' ')} }`;
  return `slice${slice}: { ${PARTS.map(({ name, type }) => `${name}: ${type(row)};`).join(' ')} };`;
}).join(' ')} }`;

const APP_CALLS: AppCall[] = range(SLICES, (slice) =>
  PARTS.flatMap((part) =>
    range(FIELDS, (index) => ({
      slice: `slice${slice}`,
      part,
      field: fieldName(slice, index),
      type: typeOf(index),
      isWrite: (index + slice) % 4 === 0,
    })),
  ),
).flat();

function pathOf({ slice, part, field }: AppCall, { spell }: Library): string {
  return spell([slice, part.name, ...part.keys, field]);
}

function read(call: AppCall, library: Library): string {
  if (library !== plainAccess) return `get(data, ${pathOf(call, library)})`;
  const { slice, part, field } = call;
  const parent = `data.${slice}.${part.name}`;
  const access = `${parent}${part.plain}.${field}`;
  return part.test ? `${parent}${part.test} ? ${access} : undefined` : access;
}

function write(call: AppCall, library: Library): string {
  const value = `null! as ${call.type}`;
  const option = library === surepath ? createOption(call.part.create) : '';
  if (library !== plainAccess) return `set(data, ${pathOf(call, library)}, ${value}${option});`;
  const { slice, part, field } = call;
  const parent = `data.${slice}.${part.name}`;
  const assignment = `${parent}${part.plain.replace('?', '!')}.${field} = ${value};`;
  return part.test ? `if (${parent}${part.test}) ${assignment}` : assignment;
}

export function app(library: Library): Program {
  const calls = APP_CALLS.map((call, index) =>
    call.isWrite ?
      write(call, library)
    : `const value${index}: ${call.type} | undefined = ${read(call, library)};`,
  );
  const proofs = APP_CALLS.filter(({ isWrite }) => !isWrite).map(
    (call) =>
      `{ const value = ${read(call, library)}; true satisfies Same<typeof value, ${call.type}>; }`,
  );
  const typo = { ...(APP_CALLS.at(-1) as AppCall), field: 'feild0' };
  return {
    lines: [SCHEMA, library.setUp(4), ...inFunctions(calls)],
    typo: inFunctions([`${read(typo, library)};`]).join(),
    proof: [SAME, ...inFunctions(proofs)],
    needsDom: false,
  };
}
