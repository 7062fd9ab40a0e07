// Whether data fits a schema, as Ajv sees it. Neither the library nor the compiler has a say.
import { Ajv } from 'ajv';
import type { Schema } from './schema.js';
import { fieldsOf, isNode } from './values.js';

/** JSON has no date and no `undefined`, so a string that no other leaf holds stands for each. */
const [DATE, UNDEFINED] = ['<date>', '<undefined>'];

const LEAF_SCHEMAS: Record<string, object> = {
  string: { type: 'string', not: { enum: [DATE, UNDEFINED] } },
  undefined: { const: UNDEFINED },
  '"on"': { const: 'on' },
  Date: { const: DATE },
};

/** Objects are closed: a card that has gained an `iban` is no card. */
function toJsonSchema(schema: Schema): object {
  switch (schema.kind) {
    case 'leaf':
      return LEAF_SCHEMAS[schema.type] ?? { type: schema.type };
    case 'root':
      return { $ref: '#' };
    case 'object':
      return {
        type: 'object',
        properties: Object.fromEntries(
          schema.properties.map((property) => [property.key, toJsonSchema(property.schema)]),
        ),
        required: schema.properties.flatMap(({ key, optional }) => (optional ? [] : key)),
        additionalProperties: false,
      };
    case 'array':
      return { type: 'array', items: toJsonSchema(schema.item) };
    case 'record':
      return { type: 'object', additionalProperties: toJsonSchema(schema.item) };
    case 'union':
      return { anyOf: schema.members.map(toJsonSchema) };
    case 'tuple':
      return {
        type: 'array',
        items: schema.items.map(toJsonSchema),
        minItems: schema.items.length,
        additionalItems: schema.rest ? toJsonSchema(schema.rest) : false,
      };
  }
}

/** A hole stays `undefined`, which fits no schema. */
function toJson(value: unknown): unknown {
  if (value instanceof Date) return DATE;
  if (!isNode(value)) return value === undefined ? UNDEFINED : value;
  if (Array.isArray(value)) return value.map(toJson);
  return Object.fromEntries(fieldsOf(value).map(([key, child]) => [key, toJson(child)]));
}

const ajv = new Ajv({ strict: false, ownProperties: true });

export function validatorOf(schema: Schema): (value: unknown) => boolean {
  const validate = ajv.compile(toJsonSchema(schema));
  return (value) => validate(toJson(value));
}
