import { assertPlain } from '../../core/errors/assert-plain.js';
import { misuse } from '../../core/errors/failure.js';
import { PathError } from '../../core/errors/path-error.js';
import { read } from '../../read/step.js';
import { defaultInEffect, isUndefinedInEffect } from './effect.js';
import { keyword } from './keywords.js';
import type { Convert, Marked } from './marks.js';
import { isJsonSchema } from './plain-json-schema.js';
import { readShape, type Shape } from './shape.js';
import { describeTemplate } from './template.js';
import { convertValibot } from './valibot.js';
import { standardOf } from './validate.js';
import { convertZod } from './zod.js';

const converted = /* @__PURE__ */ new WeakMap<object, Shape>();

/** The shape of a schema, which is converted once, or of a template, which may have changed. */
export function shapeOf(source: object): Shape {
  const shape = converted.get(source) ?? freshShapeOf(source);
  if (!shape.isTemplate) converted.set(source, shape);
  return shape;
}

export function freshShapeOf(source: object): Shape {
  let shape: Shape | undefined;
  if (keyword(standardOf(source), 'version') === undefined) {
    assertPlain(source, 'the template');
    const isTemplate = !isJsonSchema(source);
    shape = readShape(isTemplate ? describeTemplate(source) : source, { isTemplate });
  } else shape = readStandardSchema(source);

  if (!shape?.allows('object') && !shape?.allows('any')) {
    misuse('Expected the schema of an object');
  }
  return shape;
}

type Converters = { jsonSchema: { input(options: object): unknown } };

const convert: Convert = (schema, libraryOptions) =>
  (standardOf(schema) as Converters).jsonSchema.input({ target: 'draft-2020-12', libraryOptions });

/** ArkType would leave out a default that is no JSON, such as a group with a date in it. */
const KEEP_DEFAULTS = {
  fallback: { defaultValue: ({ value }: { value: unknown }): unknown => value },
};

function readStandardSchema(source: object): Shape | undefined {
  const standard = standardOf(source);
  const vendor = keyword(standard, 'vendor');
  if (typeof read(standard, ['jsonSchema', 'input']) !== 'function') {
    misuse(`This schema has no Standard JSON Schema. ${adviceFor(source, vendor)}`);
  }

  const marked: Marked = { converters: [], defaults: [] };
  let jsonSchema: unknown;
  try {
    jsonSchema =
      vendor === 'zod' ? convertZod(source, convert, marked)
      : vendor === 'valibot' ? convertValibot(source, convert, marked)
      : convert(source, vendor === 'arktype' ? KEEP_DEFAULTS : {});
  } catch (cause) {
    const message = 'The schema could not be converted to JSON Schema';
    throw new PathError(message, { reason: 'usage', path: [], reached: [], cause });
  }
  return readShape(jsonSchema, {
    isTemplate: false,
    marked,
    ...(vendor === 'effect' && {
      dropsOtherKeys: true,
      isNullUndefinedAt: (keys) => isUndefinedInEffect(source, keys),
      defaultAt: (keys) => defaultInEffect(source, keys),
    }),
  });
}

function adviceFor(source: object, vendor: unknown): string {
  if (vendor === 'effect') return 'Wrap it in Schema.toStandardJSONSchemaV1';
  const traits = read(source, ['_zod', 'traits']);
  return traits instanceof Set && traits.has('ZodMiniType') ?
      "With zod/mini, pass z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })"
    : "Use Zod 4.2 or ArkType, wrap Valibot's in toStandardJsonSchema, or pass a template of default values";
}
