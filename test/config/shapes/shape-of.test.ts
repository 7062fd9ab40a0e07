import { Schema as E } from 'effect';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import * as mini from 'zod/mini';
import { z } from 'zod';
import { fromEnv, fromPairs } from 'surepath';
import { errorOf } from '../../support/helpers.js';
import { standard } from '../../support/schemas.js';

test('a schema is converted once, and read no further than the names go', () => {
  const unread = {
    get properties() {
      throw new Error('read');
    },
  };
  const schema = standard({ properties: { port: { type: 'number' }, other: unread } });
  const input = vi.spyOn(schema['~standard'].jsonSchema, 'input');
  expect([fromEnv(schema, { PORT: '1' }), fromPairs(schema, ['port=2'])]).toEqual([
    { port: 1 },
    { port: 2 },
  ]);
  expect(input).toHaveBeenCalledTimes(1);
});

test('a template is read anew, since it may have changed', () => {
  const template = { port: 1 };
  fromEnv(template, { PORT: '1' });
  template.port = '';
  expect(fromEnv(template, { PORT: '1' })).toEqual({ port: '1' });
});

test.each([
  [v.object({ port: v.number() }), 'toStandardJsonSchema'],
  [mini.object({ port: mini.number() }), 'no Standard JSON Schema'],
  [mini.object({}), 'With zod/mini, pass z.toJSONSchema('],
  [E.toStandardSchemaV1(E.Struct({})), 'Wrap it in Schema.toStandardJSONSchemaV1'],
  [z.array(z.string()), 'Expected the schema of an object'],
  [
    { '~standard': { version: 1, jsonSchema: { input: () => JSON.parse('') } } },
    'could not be converted',
  ],
  [undefined, 'as the template, got undefined'],
])('refuses the shape %#', (shape, message) => {
  for (const read of [fromEnv, fromPairs]) {
    expect(errorOf(() => read(shape, {}))).toMatchObject({
      reason: 'usage',
      message: expect.stringContaining(message),
    });
  }
});

test('the advice for zod/mini works, also for a date and a place that converts for itself', () => {
  const on = mini.pipe(
    mini.transform((text) => text === 'true'),
    mini.boolean(),
  );
  const schema = mini.object({ port: mini.int(), since: mini.coerce.date(), on });
  const shape = mini.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  expect(schema.parse(fromEnv(shape, { PORT: '1', SINCE: '1970', ON: 'true' }))).toEqual({
    port: 1,
    since: new Date(0),
    on: true,
  });
});
