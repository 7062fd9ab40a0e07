import { isPlainObject, type Container } from '../../core/data/container.js';
import { read } from '../../read/step.js';
import { unlessThrown } from './marks.js';

export interface ZodSchema {
  readonly description?: string;
  clone(definition: object): ZodSchema;
  describe?(text: string): ZodSchema;
}

/** The keys of a definition that hold schemas. */
const PARTS =
  /^(innerType|element|valueType|rest|catchall|left|right|in|out|items|options|shape|getter)$/;

/** The part of a schema that Zod documents for libraries. */
export function definitionOf(schema: unknown): Container | undefined {
  return read(schema, ['_zod', 'def']) as Container | undefined;
}

/**
 * A schema in which no wrapper or container is derived from another, and no default throws. Zod runs
 * each default while it converts, and one that throws is a way to make a setting required.
 */
export function copyForConversion(root: object): object {
  const copies = new Map<unknown, unknown>();

  const copyPart = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(copyPart);
    if (typeof part === 'function') return () => copyPart((part as () => unknown)());
    if (definitionOf(part)) return copySchema(part as ZodSchema);
    if (!isPlainObject(part)) return part;
    // An object's fields may refer back to it, so they are copied when they are read.
    const getters = Object.keys(part).map((key) => [
      key,
      { enumerable: true, get: () => copyPart(part[key]) },
    ]);
    return Object.defineProperties({}, Object.fromEntries(getters) as PropertyDescriptorMap);
  };

  const copySchema = (schema: ZodSchema): unknown => {
    if (!copies.has(schema)) copies.set(schema, rebuild(schema, definitionOf(schema) as Container));
    return copies.get(schema);
  };

  const rebuild = (schema: ZodSchema, definition: Container): unknown => {
    const names = Object.keys(definition).filter((name) => PARTS.test(name));
    if (!names.length) return schema;
    if ('defaultValue' in definition && !unlessThrown(() => [definition.defaultValue])) {
      return copyPart(definition.innerType);
    }
    const descriptors = Object.getOwnPropertyDescriptors(definition);
    for (const name of names) {
      descriptors[name] = {
        value: copyPart(definition[name]),
        enumerable: true,
        configurable: true,
        writable: true,
      };
    }
    const copied = schema.clone(Object.defineProperties({}, descriptors));
    return (schema.description && copied.describe?.(schema.description)) || copied;
  };

  return copyPart(root) as object;
}
