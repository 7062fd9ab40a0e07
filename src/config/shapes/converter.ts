import { haveSameJson } from '../../core/data/same-json.js';

/** A function that a schema runs on a value before it checks it, as `z.preprocess` does. */
export interface Converter {
  /** Whether the function gives this value back as it is. */
  leaves(value: unknown): boolean;
  /** Whether the place takes this text. */
  accepts(text: string): boolean;
}

interface ZodPayload {
  value: unknown;
  issues: unknown[];
}

type ZodStep = (payload: ZodPayload) => unknown;

export interface ZodPipe {
  in: { _zod: { def: { transform(value: unknown, context: object): unknown } } };
  out: { _zod: { run(payload: ZodPayload, context: object): unknown } };
}

export function zodConverter(pipe: ZodPipe): Converter {
  const convert: ZodStep = (payload) => {
    const addIssue = (issue: unknown): number => payload.issues.push(issue);
    const value = pipe.in._zod.def.transform(payload.value, { ...payload, addIssue });
    return value instanceof Promise ? value : { ...payload, value };
  };
  // `safeParse` would build an error for each refusal, and leave an async check's rejection unhandled.
  const check: ZodStep = (payload) => pipe.out._zod.run(payload, { async: true });

  return {
    leaves(value) {
      const outcome = runStep(convert, value);
      // What an async function does cannot be seen in time.
      if (typeof outcome === 'string') return outcome === 'pending';
      return haveSameJson(outcome.value, value, '');
    },
    accepts(text) {
      const outcome = runStep(convert, text);
      return (typeof outcome === 'string' ? outcome : runStep(check, outcome.value)) !== 'refused';
    },
  };
}

function runStep(step: ZodStep, value: unknown): ZodPayload | 'refused' | 'pending' {
  try {
    const outcome = step({ value, issues: [] }) as ZodPayload | Promise<unknown>;
    if ('issues' in outcome) return outcome.issues.length ? 'refused' : outcome;
    outcome.catch(() => undefined);
    return 'pending';
  } catch {
    return 'refused';
  }
}
