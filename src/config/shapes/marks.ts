// What JSON Schema cannot say. Zod and Valibot let us add it as keywords while they convert a schema.
import type { Container } from '../../core/data/container.js';
import { read } from '../../read/step.js';
import { zodConverter, type Converter, type ZodPipe } from './converter.js';
import { keyword, listAt } from './keywords.js';

/** `true` where `undefined` is allowed. */
export const OPTIONAL_MARK = 'x-surepath-optional';

/** The numbers of a place's converters, the outermost first. */
export const CONVERTERS_MARK = 'x-surepath-converters';

const ZOD_OPTIONAL = /^(optional|default|prefault|undefined|void)$/;
const VALIBOT_OPTIONAL = /^(optional|nullish|undefinedable|undefined|void)$/;

/** The options that make a library leave its marks. Each converter that is met joins `converters`. */
export function markingOptions(converters: Converter[]): object {
  return {
    override({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: Container }): void {
      const type = zodTypeOf(zodSchema);
      if (ZOD_OPTIONAL.test(type)) jsonSchema[OPTIONAL_MARK] = true;
      else if (type === 'nonoptional') jsonSchema[OPTIONAL_MARK] = false;

      const definition = read(zodSchema, ['_zod', 'def']);
      if (zodTypeOf(keyword(definition, 'in')) !== 'transform') return;
      const number = converters.push(zodConverter(definition as ZodPipe)) - 1;
      jsonSchema[CONVERTERS_MARK] = [number, ...listAt(jsonSchema, CONVERTERS_MARK)];
    },
    overrideSchema({ valibotSchema, jsonSchema }: Container): object | undefined {
      const isOptional = VALIBOT_OPTIONAL.test(String(keyword(valibotSchema, 'type')));
      return isOptional ? { ...(jsonSchema as object), [OPTIONAL_MARK]: true } : undefined;
    },
  };
}

function zodTypeOf(schema: unknown): string {
  return String(read(schema, ['_zod', 'def', 'type']));
}
