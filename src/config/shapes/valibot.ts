import type { Container } from '../../core/data/container.js';
import { keyword } from './keywords.js';
import { DEFAULT_MARK, OPTIONAL_MARK, REFUSES_MARK, type Convert, type Marked } from './marks.js';

const OPTIONAL = /^(optional|nullish|undefinedable|undefined|void)$/;
const FILLS_IN = /^(optional|exact_optional|nullish|undefinedable)$/;

/** The wrappers that Valibot does not convert, with what each takes away. */
const REFUSED = /* @__PURE__ */ new Map<unknown, string[]>([
  ['non_nullable', ['null']],
  ['non_optional', ['undefined']],
  ['non_nullish', ['null', 'undefined']],
]);

export function convertValibot(schema: object, convert: Convert, { defaults }: Marked): unknown {
  // What such a wrapper holds is converted as a definition, in a further round.
  const wrapped = new Map<unknown, string>();

  const overrideSchema = ({ valibotSchema, jsonSchema }: Container): object => {
    const type = String(keyword(valibotSchema, 'type'));
    const marks: Container = {};
    if (OPTIONAL.test(type)) marks[OPTIONAL_MARK] = true;

    const given = keyword(valibotSchema, 'default');
    if (given !== undefined) {
      const read = (): unknown =>
        typeof given === 'function' ? (given as () => unknown)() : given;
      // The default of `nullable` is for `null`, and not for a missing key.
      marks[DEFAULT_MARK] = FILLS_IN.test(type) && defaults.push({ read }) - 1;
    }
    if (REFUSED.has(type)) {
      const inner = keyword(valibotSchema, 'wrapped');
      if (!wrapped.has(inner)) wrapped.set(inner, `surepath${wrapped.size}`);
      marks.$ref = `#/$defs/${wrapped.get(inner)}`;
      marks[REFUSES_MARK] = REFUSED.get(type);
    }
    return { ...(jsonSchema as object), ...marks };
  };

  for (;;) {
    const known = wrapped.size;
    const definitions = Object.fromEntries(Array.from(wrapped, ([inner, name]) => [name, inner]));
    // Without `errorMode`, Valibot throws for a date or a file.
    const options = { errorMode: 'ignore', overrideSchema, ...(known && { definitions }) };
    const jsonSchema = convert(schema, options);
    if (wrapped.size === known || known > MOST_WRAPPERS) return jsonSchema;
  }
}

/** A lazy schema may make new wrappers in every round. */
const MOST_WRAPPERS = 1000;
