import type * as surepath from 'surepath';
import { REFUSED } from './model.js';
import type { Random } from './random.js';
import type { Schema } from './schema.js';
import { printValue } from './values.js';

/** One line of a program. With `given`, it is judged only if the compiler accepts those other lines. */
export interface Claim {
  code: string;
  expected: 'accepted' | 'refused' | 'either';
  meaning: string;
  given?: Claim[];
  /** A refusal that says nothing against the claim. */
  excused?: RegExp;
  /** The write that this line calls, for the count of those that compile. */
  operation?: string;
}

export type Runtime = Record<keyof typeof surepath, (...parameters: unknown[]) => unknown>;

/** A generated schema, whose type is `name`, and a variable of that type `data`. */
export interface Subject {
  random: Random;
  name: string;
  data: string;
  root: Schema;
  values: object[];
  hasGetters: boolean;
  /** Whether some getter cannot be told from a field: it has a setter, or its class no method. */
  hasHiddenGetters: boolean;
  runtime: Runtime;
  /** Records a disagreement unless the runtime gives what the model does. */
  compare(meaning: string, call: string, actual: () => unknown, expected: unknown): void;
}

export function accepted(code: string, meaning: string, ...given: Claim[]): Claim {
  return { code, expected: 'accepted', meaning, given };
}

export function refused(code: string, meaning: string, ...given: Claim[]): Claim {
  return { code, expected: 'refused', meaning, given };
}

export function either(code: string): Claim {
  return { code, expected: 'either', meaning: '' };
}

/** A statement that compiles if the value is of the type. */
export function fits(value: unknown, type: string): string {
  return `null! as ${printValue(value, 'Date')} satisfies ${type};`;
}

export function outcomeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if ((error as Error).name !== 'PathError') throw error;
    return REFUSED;
  }
}
