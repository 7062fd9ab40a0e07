import { isObject } from '../core/data/container.js';
import { tagOf } from '../core/data/leaves.js';
import { refuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import { optionNamed } from '../read/options.js';

// How two values that are not entered are compared.

export type Equality = (before: unknown, after: unknown) => unknown;

export function equalityIn(options: unknown): Equality | undefined {
  const equal = optionNamed(options, 'equal');
  if (equal === undefined || typeof equal === 'function') return equal as Equality | undefined;
  return refuse([], `The option equal is a function, not ${kindOf(equal)}`);
}

export function haveSameTime(one: unknown, other: unknown): boolean {
  return isDate(one) && isDate(other) && Object.is(one.getTime(), other.getTime());
}

/** A date of another realm is known by its tag. */
function isDate(value: unknown): value is Date {
  return (
    value instanceof Date || (isObject(value) && 'getTime' in value && tagOf(value) === 'Date')
  );
}
