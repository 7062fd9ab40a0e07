import { describe, expect, test } from 'vitest';
import { largeCatalogue } from '../../bench/compiler/workloads.js';
import { compile, createProject, VERSIONS } from '../support/compilers.js';
import { IS_FULL } from '../support/scope.js';

const range = (length, item) => Array.from({ length }, (_, index) => item(index));
const names = (count) => range(count, (index) => `'k${index}'`).join(' | ');

const MONGOOSE = `
  import { Schema as Rules, model, type InferSchemaType } from 'mongoose';
  const rules = new Rules({ title: String, lines: [{ sku: String }] });
  const order = new (model('Order', rules))();
  const listed: string[] = paths(order.toObject());
  const plain = flatten(order.toObject());
  plain.title satisfies string | null | undefined;
  paths(order).includes('title');
  // @ts-expect-error its toJSON has overloads, so nothing is known of the JSON
  flatten(order).title satisfies string | null | undefined;
  type Schema = InferSchemaType<typeof rules>;`;

const TANGLE = `${range(14, (from) => `interface Table${from} { id: string; own${from}: 1; ${range(14, (to) => `to${to}?: Table${to};`).join(' ')} }`).join(' ')} type Schema = Table0;`;

// Each has a path that must be listed, and a typo above where the listing is left open.
// `flatten` keeps a subdocument whole, so Mongoose has another flat key.
const SCHEMAS = [
  ['Mongoose', MONGOOSE, 'lines.0.sku', 'titel', 'lines.0'],
  [
    'CompatData',
    "import type { CompatData as Schema } from '@mdn/browser-compat-data';",
    'browsers.chrome.name',
    'browsers.chrome.nmae',
  ],
  ['100,000 leaves', largeCatalogue.schema, 'page49.section39.message49', 'page50.section0'],
  ['14 tables that all refer to each other', TANGLE, 'to1.to2.to3.to4.to5.to6.id', 'to1.di'],
  [
    '13 million paths',
    `type Level<Value> = Record<${names(60)}, Value>; type Schema = Level<Level<Level<Level<string>>>>;`,
    'k1.k2.k3.k4',
    'k60',
  ],
  [
    'a type that grows',
    'interface Nest<T> { id: string; item: T; next: Nest<T[]> } type Schema = Nest<1>;',
    'next.next.id',
    'next.di',
  ],
];

function errorsIn(version, source) {
  const main = `import { flatten, getAll, paths, type Paths, type PathsTo } from 'surepath'; ${source}`;
  return compile(version, createProject('large-types', { 'main.ts': main }, { types: ['node'] }))
    .errors;
}

function listingAll(schema, path, typo, flatKey = path) {
  return `${schema}
    declare const data: Schema;
    '${path}' satisfies Paths<Schema>;
    '${path}' satisfies PathsTo<Schema, string | null | undefined>;
    flatten(data)['${flatKey}'];
    getAll(data, '**.${path.split('.').at(-1)}');
    // @ts-expect-error a typo
    '${typo}' satisfies Paths<Schema>;
    // @ts-expect-error a typo
    flatten(data)['${typo}'];`;
}

const isQuick = ([name]) => name === 'a type that grows';

test.each(SCHEMAS.filter((schema) => isQuick(schema) !== IS_FULL))(
  'TypeScript 7 lists %s',
  (_, ...parts) => {
    expect(errorsIn('7', listingAll(...parts))).toEqual([]);
  },
);

// Sizing a union rests on how the compiler infers, so each compiler must be seen to do it.
describe.each(IS_FULL ? VERSIONS : [])('TypeScript %s', (version) => {
  test('lists 4,096 containers whole, and leaves many more open', () => {
    const source = `
      type Grid<Row extends string, Column extends string> = Record<Row, Record<Column, { id: 1 }>>;
      // @ts-expect-error a typo
      'k1.k1.di' satisfies Paths<Grid<${names(63)}, ${names(64)}>>;
      'k1.k1.di' satisfies Paths<Grid<${names(128)}, ${names(128)}>>;`;
    expect(errorsIn(version, source)).toEqual([]);
  });
});

test.each(IS_FULL ? ['7'] : [])(
  'on TypeScript %s, Paths of 100,000 leaves is complete',
  (version) => {
    const source = `${largeCatalogue.schema}
    // @ts-expect-error a typo
    'page1.section1.mesage1' satisfies Paths<Schema>;`;
    expect(errorsIn(version, source)).toEqual([]);
  },
);
