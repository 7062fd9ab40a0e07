import { isPlainObject, type Container } from '../../core/data/container.js';
import { haveSameJson } from '../../core/data/same-json.js';
import { read } from '../../read/step.js';
import { mergeLayer } from '../merge/merge-layer.js';
import { keyword, listAt } from './keywords.js';
import {
  CONVERTERS_MARK,
  DEFAULT_MARK,
  OPTIONAL_MARK,
  unlessThrown,
  type Convert,
  type Converter,
  type Default,
  type Marked,
} from './marks.js';
import { verdictOn, type Verdict } from './validate.js';
import { copyForConversion, definitionOf, type ZodSchema } from './zod-copy.js';

const OPTIONAL = /^(optional|default|prefault|undefined|void)$/;

export function convertZod(schema: object, convert: Convert, marked: Marked): unknown {
  const options = {
    // Without this, Zod throws for a date or a file.
    unrepresentable: 'any',
    override: (place: { zodSchema: unknown; jsonSchema: Container }) => {
      mark(place.zodSchema, place.jsonSchema, marked);
    },
  };
  // Zod 4.2 does not call `override` for a schema that is also used through `.describe()`.
  const skipsSome = read(schema, ['_zod', 'version', 'minor']) === 2;
  return (
    (skipsSome ? undefined : unlessThrown(() => convert(schema, options))) ??
    convert(copyForConversion(schema), options)
  );
}

function mark(schema: unknown, jsonSchema: Container, { converters, defaults }: Marked): void {
  const definition = definitionOf(schema);
  const type = String(definition?.type);
  if (OPTIONAL.test(type)) jsonSchema[OPTIONAL_MARK] = true;
  else if (type === 'nonoptional') jsonSchema[OPTIONAL_MARK] = false;

  if (type === 'prefault') {
    jsonSchema[DEFAULT_MARK] = defaults.push({ read: () => definition?.defaultValue }) - 1;
  } else if (type === 'default' || type === 'catch') {
    jsonSchema[DEFAULT_MARK] = defaults.push(outputDefault(schema, definition?.innerType)) - 1;
  } else if (type === 'pipe' && convertsText(definition)) {
    const number = converters.push(converterOf(schema as ZodSchema)) - 1;
    jsonSchema[CONVERTERS_MARK] = [number, ...listAt(jsonSchema, CONVERTERS_MARK)];
  }
}

/** `z.preprocess`, and `z.stringbool`, which a file gives a boolean. */
function convertsText(pipe: Container | undefined): boolean {
  const [from, to] = [pipe?.in, pipe?.out].map((side) => definitionOf(side)?.type);
  return from === 'transform' || (from === 'string' && to === 'boolean');
}

/** `.default` gives an output. As input, a transform may refuse it or change it again. */
function outputDefault(schema: unknown, inner: unknown): Default {
  return {
    read: () => keyword(verdictOn(schema, undefined), 'value'),
    isInput(value) {
      const verdict = verdictOn(inner, value);
      // What an async schema does cannot be seen in time.
      if (!verdict) return true;
      if (verdict.issues) return false;
      const output = verdict.value;
      // The keys that it lacks may get defaults of their own.
      const kept =
        isPlainObject(output) && isPlainObject(value) ?
          mergeLayer(output, value, new Set())
        : value;
      return haveSameJson(kept, output, '');
    },
  };
}

function converterOf(schema: ZodSchema): Converter {
  let quiet: ZodSchema | undefined;
  const pipe = (): ZodSchema => (quiet ??= withHandledRejection(schema));
  const convert = (value: unknown): Verdict | undefined =>
    verdictOn(definitionOf(pipe())?.in, value);
  return {
    leaves(value) {
      const verdict = convert(value);
      return verdict !== undefined && !verdict.issues && haveSameJson(verdict.value, value, '');
    },
    accepts(text) {
      // Without a verdict on the whole, it may be only a later check that is async.
      const verdict = verdictOn(pipe(), text) ?? convert(text);
      return verdict !== undefined && !verdict.issues;
    },
  };
}

/** Zod first tries a function as if it were not async, and drops its promise. A rejection would end the process. */
function withHandledRejection(pipe: ZodSchema): ZodSchema {
  const step = definitionOf(pipe)?.in as ZodSchema;
  const run = definitionOf(step)?.transform as ((...given: unknown[]) => unknown) | undefined;
  if (!run) return pipe;
  const transform = (...given: unknown[]): unknown => {
    const result = run(...given);
    if (!(result instanceof Promise)) return result;
    result.catch(() => undefined);
    throw new TypeError('The function is async');
  };
  return pipe.clone({
    ...definitionOf(pipe),
    in: step.clone({ ...definitionOf(step), transform }),
  });
}
