import T from 'typebox';
import { expect, test } from 'vitest';
import { fromEnv, fromPairs } from 'surepath';
import { errorOf } from '../../support/helpers.js';

const port = { type: 'integer' };

test.each([
  T.Object({ port: T.Integer() }),
  T.Intersect([T.Object({ port: T.Integer() }), T.Object({})]),
  T.Record(T.String(), T.Integer()),
  T.Cyclic({ Node: T.Object({ port: T.Integer(), next: T.Ref('Node') }) }, 'Node'),
  // TypeBox before 1.0 marks its schemas with a symbol. Without that, `label` would make this a template.
  { [Symbol.for('TypeBox.Kind')]: 'Object', properties: { port }, label: 'Settings' },
  { type: 'object', properties: { port }, errorMessage: 'Wrong' },
  { properties: { port, other: true }, required: ['port'] },
  { type: 'object', additionalProperties: port },
  { oneOf: [{ properties: { port } }] },
  { $ref: '#/definitions/a', definitions: { a: { properties: { port } } } },
  { $schema: 'http://json-schema.org/draft-07/schema#', examples: [], properties: { port } },
])('%j is a schema', (schema) => {
  expect([
    fromEnv(schema, { A__PORT: '1' }, { prefix: 'A' }),
    fromPairs(schema, ['port=1']),
  ]).toEqual([{ port: 1 }, { port: 1 }]);
});

test.each([
  { type: 'object', bucket: 'a' },
  { type: 'object', properties: { colour: 'red' } },
  { type: 'object', properties: { visible: true } },
  { type: 'object', properties: { pen: { width: 1 } } },
  { type: 'table', properties: { id: { type: 'string' } } },
  { type: 'a', $schema: './settings.schema.json' },
])('%j is still a template', (template) => {
  expect(fromEnv(template, { TYPE: 'b' })).toEqual({ type: 'b' });
});

test.each([
  [T.Tuple([T.String(), T.Integer()]), 'x=1&x=2', ['1', 2]],
  [
    T.Cyclic({ N: T.Object({ n: T.Ref('N'), id: T.Integer() }) }, 'N'),
    'x.n.id=1',
    { n: { id: 1 } },
  ],
  [T.BigInt(), 'x=1', 1n],
  [{ type: 'integer', nullable: true }, 'x=null', null],
  [{ $ref: 'shared#/properties/id' }, 'x=1', '1'],
])('reads %j', (x, query, value) => {
  expect(fromPairs(T.Object({ x }), new URLSearchParams(query)).x).toEqual(value);
});

test('it refuses a typo, and must be of an object', () => {
  expect(errorOf(() => fromPairs(T.Object({ port }), ['prot=1'])).message).toContain("'port'?");
  expect(errorOf(() => fromPairs(T.Array(T.String()), [])).message).toContain('of an object');
});

test('what may be a schema or a template is refused', () => {
  const either = { title: 'x', properties: { a: { type: 'string' } } };
  expect(errorOf(() => fromEnv(either, { TITLE: 'y' })).message).toContain(
    'may be a JSON Schema or a template',
  );
  expect(fromEnv({ ...either, type: 'object' }, { A: 'y' })).toEqual({ a: 'y' });
});

test.each([
  [
    'then and else',
    {
      properties: { on: { type: 'boolean' } },
      if: { required: ['on'] },
      then: { properties: { port } },
      else: { properties: { max: port } },
    },
    'on=1&port=1&max=2',
    { on: true, port: 1, max: 2 },
  ],
  [
    'dependentSchemas',
    { properties: { a: port }, dependentSchemas: { a: { properties: { port } } } },
    'port=1',
    { port: 1 },
  ],
  [
    'patternProperties',
    {
      patternProperties: { '^n_': port, '^s_': { type: 'string' } },
      additionalProperties: { type: 'boolean' },
    },
    'n_a=1&s_a=1&other=1',
    { n_a: 1, s_a: '1', other: true },
  ],
  [
    '$anchor',
    { properties: { port: { $ref: '#port' } }, $defs: { any: { $anchor: 'port', ...port } } },
    'port=1',
    { port: 1 },
  ],
  [
    'one key in two parts of allOf',
    {
      allOf: [
        { properties: { port: { type: ['string', 'integer'] }, db: { description: 'A' } } },
        { properties: { port, db: { properties: { port } } } },
      ],
    },
    'port=1&db.port=2',
    { port: 1, db: { port: 2 } },
  ],
])('reads %s', (_, keywords, query, settings) => {
  const [schema, pairs] = [{ type: 'object', ...keywords }, new URLSearchParams(query)];
  const env = Object.fromEntries(
    [...pairs].map(([name, text]) => [`A__${name.replace('.', '__').toUpperCase()}`, text]),
  );
  expect([fromPairs(schema, pairs), fromEnv(schema, env, { prefix: 'A' })]).toEqual([
    settings,
    settings,
  ]);
});
