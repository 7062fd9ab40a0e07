import { read } from '../../read/step.js';

export interface Issue {
  readonly message?: unknown;
  readonly path?: Iterable<unknown> | undefined;
}

export type Verdict = { value: unknown; issues?: undefined } | { issues: readonly Issue[] };

/** The `~standard` of a schema. An ArkType schema is a function, which a path does not enter. */
export function standardOf(schema: unknown): unknown {
  return '~standard' in Object(schema) ?
      (schema as { '~standard': unknown })['~standard']
    : undefined;
}

export function canValidate(schema: unknown): boolean {
  return typeof read(standardOf(schema), ['validate']) === 'function';
}

/**
 * What a schema says of a value at once. It is `undefined` if the schema is async or has thrown,
 * which Zod does not tell apart. What was thrown is dropped, as it may quote the value.
 */
export function verdictOn(schema: unknown, value: unknown): Verdict | undefined {
  try {
    const standard = standardOf(schema) as { validate(value: unknown): Verdict | Promise<unknown> };
    const verdict = standard.validate(value);
    if (!('then' in verdict)) return verdict;
    verdict.catch(() => undefined);
    return undefined;
  } catch {
    return undefined;
  }
}
