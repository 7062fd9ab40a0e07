import type { PathError } from '../../core/errors/path-error.js';
import { quote } from '../../core/errors/wording.js';
import type { Keys } from '../../core/path/path.js';
import { upperSnake } from '../env/names.js';
import type { EnvOptions } from '../env/read-variables.js';
import { leadFor } from '../env/variables.js';
import { problemAt, type Source } from './source.js';

/** What a check has found wrong at one place. Without a `problem`, the setting is missing. */
export interface Finding {
  readonly keys: Keys;
  readonly problem?: () => string;
}

export function startsWith(keys: Keys, start: Keys): boolean {
  return (
    start.length <= keys.length && start.every((key, depth) => String(key) === String(keys[depth]))
  );
}

/** The error for a finding, with the last source that has set its place, or the variable that would. */
export function describeFinding(
  { keys, problem }: Finding,
  sources: readonly Source[],
  options: EnvOptions,
): PathError {
  if (!problem) {
    return problemAt(keys, undefined, `is missing; set ${quote(variableFor(keys, options))}`, {
      reason: 'missing',
    });
  }
  const source = keys.length ? [...sources].reverse().find((each) => each.hasSet(keys)) : undefined;
  return problemAt(keys, source?.name, problem(), { reason: 'malformed' });
}

function variableFor(keys: Keys, options: EnvOptions): string {
  for (const [name, steps] of options.ownNames) {
    if (
      steps.length === keys.length &&
      startsWith(
        keys,
        steps.map(({ key }) => key),
      )
    ) {
      return name;
    }
  }
  return leadFor(options) + keys.map((key) => upperSnake(String(key))).join(options.separator);
}
