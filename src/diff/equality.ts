import { misuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import { optionNamed } from '../read/options.js';

/** The option `equal`. */
export type Equality = (before: unknown, after: unknown) => unknown;

export function equalityIn(options: unknown): Equality | undefined {
  const equal = optionNamed(options, 'equal');
  if (equal === undefined || typeof equal === 'function') return equal as Equality | undefined;
  return misuse(`The option equal is a function, not ${kindOf(equal)}`);
}
