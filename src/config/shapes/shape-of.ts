import { isPlainObject } from '../../core/data/container.js';
import { assertPlain } from '../../core/errors/assert-plain.js';
import { refuse } from '../../core/errors/failure.js';
import { PathError } from '../../core/errors/path-error.js';
import { keyword } from './members.js';
import { readShape, type Shape } from './shape.js';

const converted = /* @__PURE__ */ new WeakMap<object, Shape>();

/** The shape of a schema, which is converted once, or of a template, which may have changed. */
export function shapeOf(source: object): Shape {
  const earlier = converted.get(source);
  if (earlier) return earlier;

  // An ArkType schema is a function.
  const standard =
    '~standard' in Object(source) ? (source as Record<string, unknown>)['~standard'] : undefined;
  if (keyword(standard, 'version') === undefined) {
    assertPlain(source, 'the template');
    return readShape(describeTemplate(source), true) as Shape;
  }

  const shape = readShape(toJsonSchema(standard), false);
  if (!shape?.allows('object') && !shape?.allows('any')) {
    refuse([], 'Expected the schema of an object');
  }
  converted.set(source, shape);
  return shape;
}

function toJsonSchema(standard: unknown): unknown {
  const converter = keyword(standard, 'jsonSchema') as
    { input?: (options: object) => unknown } | undefined;
  if (typeof converter?.input !== 'function') {
    refuse(
      [],
      "This schema has no Standard JSON Schema. Use Zod 4.2 or ArkType, wrap Valibot's in toStandardJsonSchema, or pass a template of default values",
    );
  }
  try {
    return converter.input({
      target: 'draft-2020-12',
      // Without these, Zod and Valibot throw for a date or a file.
      libraryOptions: {
        unrepresentable: 'any',
        errorMode: 'ignore',
      },
    });
  } catch (cause) {
    const message = 'The schema could not be converted to JSON Schema';
    throw new PathError(message, { reason: 'malformed', path: [], reached: [], cause });
  }
}

const SCALARS = /* @__PURE__ */ new Map<string, object>([
  ['string', { type: 'string' }],
  ['number', { type: 'number' }],
  ['boolean', { type: 'boolean' }],
]);

/** A JSON Schema for default values. Its getters spare the groups that no name enters. */
function describeTemplate(template: object): unknown {
  const known = new Map<unknown, object>();

  const describe = (value: unknown): unknown => {
    const node = SCALARS.get(typeof value) ?? known.get(value) ?? describeContainer(value);
    if (node) known.set(value, node);
    return node ?? true;
  };

  const describeContainer = (value: unknown): object | undefined => {
    if (Array.isArray(value)) {
      return {
        get items() {
          return describe(value[0]);
        },
      };
    }
    if (!isPlainObject(value)) return undefined;
    return {
      get properties() {
        return Object.fromEntries(
          Object.entries(value).map(([key, child]) => [key, describe(child)]),
        );
      },
    };
  };
  return describe(template);
}
