import { stuckAt } from '../../core/errors/failure.js';
import type { PathError } from '../../core/errors/path-error.js';
import type { Route } from '../../core/path/path.js';

/** Where an object stands. It is worked out only for an error. */
export type Whereabouts = () => Pick<Route, 'keys' | 'separator'>;

export function cannotCopy(object: object, where: Whereabouts, why: string): PathError {
  const { keys, separator } = where();
  return stuckAt('unsafe', keys, separator, object, ` ${why}`);
}
