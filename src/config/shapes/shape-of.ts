import { assertPlain } from '../../core/errors/assert-plain.js';
import { refuse } from '../../core/errors/failure.js';
import { PathError } from '../../core/errors/path-error.js';
import { read } from '../../read/step.js';
import type { Converter } from './converter.js';
import { isUndefinedInEffect } from './effect-null.js';
import { keyword } from './keywords.js';
import { markingOptions } from './marks.js';
import { isJsonSchema } from './plain-json-schema.js';
import { readShape, type Shape } from './shape.js';
import { describeTemplate } from './template.js';

const converted = /* @__PURE__ */ new WeakMap<object, Shape>();

/** The shape of a schema, which is converted once, or of a template, which may have changed. */
export function shapeOf(source: object): Shape {
  const earlier = converted.get(source);
  if (earlier) return earlier;

  // An ArkType schema is a function.
  const standard =
    '~standard' in Object(source) ? (source as Record<string, unknown>)['~standard'] : undefined;
  let shape: Shape | undefined;
  if (keyword(standard, 'version') === undefined) {
    assertPlain(source, 'the template');
    if (!isJsonSchema(source)) {
      return readShape(describeTemplate(source), { isTemplate: true }) as Shape;
    }
    shape = readShape(source, { isTemplate: false });
  } else shape = readStandardSchema(source, standard);

  if (!shape?.allows('object') && !shape?.allows('any')) {
    refuse([], 'Expected the schema of an object');
  }
  converted.set(source, shape);
  return shape;
}

function readStandardSchema(source: object, standard: unknown): Shape | undefined {
  const vendor = keyword(standard, 'vendor');
  const converter = keyword(standard, 'jsonSchema') as
    { input?: (options: object) => unknown } | undefined;
  if (typeof converter?.input !== 'function') {
    refuse([], `This schema has no Standard JSON Schema. ${adviceFor(source, vendor)}`);
  }

  const converters: Converter[] = [];
  let jsonSchema: unknown;
  try {
    jsonSchema = converter.input({
      target: 'draft-2020-12',
      // Without the first two, Zod and Valibot throw for a date or a file.
      libraryOptions: {
        unrepresentable: 'any',
        errorMode: 'ignore',
        ...markingOptions(converters),
      },
    });
  } catch (cause) {
    const message = 'The schema could not be converted to JSON Schema';
    throw new PathError(message, { reason: 'malformed', path: [], reached: [], cause });
  }
  return readShape(jsonSchema, {
    isTemplate: false,
    converters,
    isNullUndefinedAt:
      vendor === 'effect' ? (keys) => isUndefinedInEffect(source, keys) : undefined,
  });
}

function adviceFor(source: object, vendor: unknown): string {
  if (vendor === 'effect') return 'Wrap it in Schema.toStandardJSONSchemaV1';
  const traits = read(source, ['_zod', 'traits']);
  return traits instanceof Set && traits.has('ZodMiniType') ?
      "With zod/mini, pass z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })"
    : "Use Zod 4.2 or ArkType, wrap Valibot's in toStandardJsonSchema, or pass a template of default values";
}
