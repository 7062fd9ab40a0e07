// A model of types that is independent of the library: it prints them, fills them and walks them.
import type { Random } from './random.js';

interface Property {
  key: string;
  schema: Schema;
  optional: boolean;
  readonly: boolean;
}

export type Schema =
  | { kind: 'leaf'; type: string; value: unknown }
  | { kind: 'object'; properties: Property[] }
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
  const properties = [...new Set(random.several(1, 4, () => random.pick(KEYS)))].map(
    (key): Property => {
      const recurs = random.oneIn(15) && key !== 'constructor';
      const schema: Schema = recurs ? { kind: 'root' } : randomSchema(random, depth - 1);
      // To the compiler, an object without its own `constructor` has a function there.
      return {
        key,
        schema,
        optional: recurs || (key !== 'constructor' && random.oneIn(3)),
        readonly: random.oneIn(6),
      };
    },
  );
  return { kind: 'object', properties };
}

function randomSchema(random: Random, depth: number): Schema {
  const child = (): Schema => randomSchema(random, depth - 1);
  const kind =
    depth > 0 ?
      random.pick(['leaf', 'object', 'object', 'array', 'record', 'tuple', 'union'] as const)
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
    default:
      return { kind, item: child() };
  }
}

/**
 * `'open'` adds a key that everything has, so that an object may hold keys beyond the optional ones.
 * `'partial'` also makes every key optional, which is all that `set` promises of a parent it creates.
 */
export function printType(schema: Schema, rootName: string, mode?: 'open' | 'partial'): string {
  const partial = mode === 'partial';
  const print = (child: Schema): string => printType(child, rootName, mode);
  const printProperty = ({ key, schema: child, optional, readonly }: Property): string => {
    const name = /^(0|1)$/.test(key) ? key : JSON.stringify(key);
    const inherited = partial && key === 'constructor' ? ' | Function' : '';
    return `${readonly ? 'readonly ' : ''}${name}${optional || partial ? '?' : ''}: ${print(child)}${inherited};`;
  };
  switch (schema.kind) {
    case 'leaf':
      return schema.type;
    case 'root':
      return rootName;
    case 'object':
      return `{ ${schema.properties.map(printProperty).join(' ')}${mode ? ' valueOf(): unknown;' : ''} }`;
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

export function randomValue(
  random: Random,
  schema: Schema,
  root: Schema,
  recursions = 2,
  recordKeys = KEYS,
): unknown {
  const fill = (child: Schema): unknown => randomValue(random, child, root, recursions, recordKeys);
  const isPresent = (property: Property): boolean =>
    !property.optional || (!random.oneIn(3) && (property.schema.kind !== 'root' || recursions > 0));
  switch (schema.kind) {
    case 'leaf':
      return schema.value;
    case 'root':
      return randomValue(random, root, root, recursions - 1, recordKeys);
    case 'object':
      return Object.fromEntries(
        schema.properties.filter(isPresent).map(({ key, schema: child }) => [key, fill(child)]),
      );
    case 'array':
      return random.several(0, 2, () => fill(schema.item));
    case 'record':
      return Object.fromEntries(
        random.several(0, 2, () => [random.pick(recordKeys), fill(schema.item)]),
      );
    case 'union':
      return fill(random.pick(schema.members));
    case 'tuple':
      return [
        ...schema.items,
        ...random.several(0, schema.rest ? 2 : 0, () => schema.rest as Schema),
      ].map(fill);
  }
}

/** What a key can lead to. None means that the path is a typo. */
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
