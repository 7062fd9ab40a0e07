// A model of types that is independent of the library: it makes them, prints them and walks them.
import type { Random } from './random.js';

export interface Property {
  key: string;
  schema: Schema;
  optional: boolean;
  readonly: boolean;
  /** Served by a getter of the class, with a setter unless it is readonly. */
  accessor: boolean;
}

export type Schema =
  | { kind: 'leaf'; type: string; value: unknown }
  | { kind: 'object'; properties: Property[]; className?: string; enumName?: string }
  | { kind: 'array' | 'record'; item: Schema }
  | { kind: 'tuple'; items: Schema[]; rest: Schema | undefined }
  | { kind: 'union'; members: Schema[] }
  | { kind: 'root' };

const LEAVES: [type: string, value: unknown][] = [
  ['string', 'text'],
  ['number', 7],
  ['boolean', true],
  ['null', null],
  ['undefined', undefined],
  ['"on"', 'on'],
  ['Date', new Date(0)],
];

export const KEYS = [
  'id',
  'name',
  'size',
  'length',
  'constructor',
  'a.b',
  'x[0]',
  'back\\slash',
  'it"s',
  '',
  ' c',
  '0',
  '1',
  '007',
  '-1',
  '1.5',
  '*',
  'é',
  'a/b',
];

export function randomObject(random: Random, depth: number): Schema {
  const keys = [...new Set(random.several(1, 4, () => random.pick(KEYS)))];
  const isClass = !keys.includes('constructor') && random.oneIn(6);
  const properties = keys.map((key): Property => {
    const recurs = random.oneIn(15) && key !== 'constructor';
    const schema: Schema = recurs ? { kind: 'root' } : randomSchema(random, depth - 1);
    // To the compiler, an object without its own `constructor` has a function there.
    const optional = recurs || (key !== 'constructor' && random.oneIn(3));
    const accessor = isClass && !optional && random.oneIn(2);
    return { key, schema, optional, readonly: random.oneIn(6), accessor };
  });
  if (isClass) return { kind: 'object', properties, className: `Class${random.below(1e9)}` };
  // Its keys are the members of an enum, as in a `Record` over one.
  const isEnumKeyed = random.oneIn(4);
  return {
    kind: 'object',
    properties,
    ...(isEnumKeyed && { enumName: `Enum${random.below(1e9)}` }),
  };
}

function randomSchema(random: Random, depth: number): Schema {
  const child = (): Schema => randomSchema(random, depth - 1);
  const kind =
    depth > 0 ?
      random.pick([
        'leaf',
        'object',
        'object',
        'array',
        'record',
        'tuple',
        'union',
        'nullable',
      ] as const)
    : 'leaf';
  switch (kind) {
    case 'leaf': {
      const [type, value] = random.pick(LEAVES);
      return { kind, type, value };
    }
    case 'object':
      return randomObject(random, depth);
    case 'tuple':
      return {
        kind,
        items: random.several(1, 3, child),
        rest: random.oneIn(3) ? child() : undefined,
      };
    case 'union':
      return { kind, members: random.several(2, 3, child) };
    case 'nullable':
      return { kind: 'union', members: [child(), { kind: 'leaf', type: 'null', value: null }] };
    default:
      return { kind, item: child() };
  }
}

type Mode = 'open' | 'partial';

/**
 * `'open'` adds a key that everything has, so that an object may hold keys beyond the optional ones.
 * `'partial'` also makes every key optional, which is all that `merge` promises of a group that a layer adds.
 */
export function printType(schema: Schema, rootName: string, mode?: Mode): string {
  const partial = mode === 'partial';
  const print = (child: Schema): string => printType(child, rootName, mode);
  switch (schema.kind) {
    case 'leaf':
      return schema.type;
    case 'root':
      return rootName;
    case 'object':
      return (!mode && schema.className) || printMembers(schema, rootName, mode);
    case 'array':
      return `(${print(schema.item)})[]`;
    case 'record':
      return `{ [key: string]: ${print(schema.item)} }`;
    case 'union':
      return schema.members.map(print).join(' | ');
    case 'tuple': {
      const items = schema.items.map((item) => `(${print(item)})${partial ? '?' : ''}`);
      return `[${[...items, ...(schema.rest ? [`...(${print(schema.rest)})[]`] : [])].join(', ')}]`;
    }
  }
}

const printKey = (key: string): string => (/^(0|1)$/.test(key) ? key : JSON.stringify(key));

function printMembers(
  { properties, enumName }: Extract<Schema, { kind: 'object' }>,
  rootName: string,
  mode?: Mode,
): string {
  const members = properties.map(({ key, schema, optional, readonly, accessor }, index) => {
    const name = enumName ? `[${enumName}.Key${index}]` : printKey(key);
    const type = printType(schema, rootName, mode);
    if (accessor && !mode) {
      return `get ${name}(): ${type};${readonly ? '' : ` set ${name}(value: ${type});`}`;
    }
    const inherited = mode === 'partial' && key === 'constructor' ? ' | Function' : '';
    return `${readonly ? 'readonly ' : ''}${name}${optional || mode === 'partial' ? '?' : ''}: ${type}${inherited};`;
  });
  return `{ ${members.join(' ')}${mode ? ' valueOf(): unknown;' : ''} }`;
}

/** Half of the classes inherit a method, by which the types can tell them from interfaces. */
export function hasMethod(className: string): boolean {
  return /[0-4]$/.test(className);
}

/** The classes and enums that a schema names. */
export function printDeclarations(root: Schema, rootName: string): string[] {
  return partsOf(root).flatMap((part) => {
    if (part.kind !== 'object') return [];
    if (part.enumName) {
      const members = part.properties.map(({ key }, index) => `Key${index} = ${printKey(key)}`);
      return `enum ${part.enumName} { ${members.join(', ')} }`;
    }
    return part.className ?
        `declare class ${part.className} ${hasMethod(part.className) ? 'extends Described' : ''} ${printMembers(part, rootName)}`
      : [];
  });
}

/** A schema and every one inside it. */
export function partsOf(schema: Schema): Schema[] {
  const inside =
    schema.kind === 'object' ? schema.properties.map((property) => property.schema)
    : schema.kind === 'union' ? schema.members
    : schema.kind === 'tuple' ? [...schema.items, ...(schema.rest ? [schema.rest] : [])]
    : 'item' in schema ? [schema.item]
    : [];
  return [schema, ...inside.flatMap(partsOf)];
}

/** A type's alternatives, none of which is a union. */
export function membersOf(schema: Schema, root: Schema): Schema[] {
  if (schema.kind === 'root') return membersOf(root, root);
  return schema.kind === 'union' ?
      schema.members.flatMap((each) => membersOf(each, root))
    : [schema];
}

/** What a path can lead to. None means that it is a typo. */
export function endsOf(root: Schema, keys: readonly (string | number)[]): Schema[] {
  return keys.reduce<Schema[]>(
    (nodes, key) => nodes.flatMap((node) => childrenAt(node, String(key), root)),
    [root],
  );
}

export function childrenAt(schema: Schema, key: string, root: Schema): Schema[] {
  const length: Schema = { kind: 'leaf', type: 'number', value: 0 };
  const index = /^(0|-?[1-9]\d*)$/.test(key) ? Number(key) : undefined;
  switch (schema.kind) {
    case 'leaf':
      return [];
    case 'root':
      return childrenAt(root, key, root);
    case 'object':
      return schema.properties
        .filter((property) => property.key === key)
        .map((property) => property.schema);
    case 'record':
      return [schema.item];
    case 'union':
      return schema.members.flatMap((member) => childrenAt(member, key, root));
    default: {
      if (index === undefined) return key === 'length' ? [length] : [];
      if (schema.kind !== 'tuple') return [schema.item];
      const { items, rest } = schema;
      if (rest && index < 0) return [...items, rest];
      const item = items.at(index) ?? rest;
      return item ? [item] : [];
    }
  }
}
