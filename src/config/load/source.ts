import { PathError } from '../../core/errors/path-error.js';
import { nameLevel } from '../../core/errors/wording.js';
import type { AnyPath, Keys } from '../../core/path/path.js';
import { keysOf, type Describe } from '../env/assignments.js';

/** A file, a variable or an argument that has set something. */
export interface Source {
  /** How a message names it. */
  readonly name: string;
  /** Whether it has set the place at some keys, or a part of it. */
  hasSet(keys: Keys): boolean;
}

/** The error for one problem, which names its setting and where that came from. */
export function problemAt(
  keys: Keys,
  source: string | undefined,
  problem: string,
  { reason, path = keys }: { reason: PathError['reason']; path?: AnyPath },
): PathError {
  const subject = keys.length ? nameLevel(keys, '.') : 'the config';
  const message = `${subject}${source ? `, from ${source},` : ''} ${problem}`;
  return new PathError(message, { reason, path, reached: keys });
}

export const describeAssignment: Describe = (assignment, reason, problem) => {
  const { name: path, source, steps } = assignment;
  return steps.length ?
      problemAt(keysOf(assignment), source, problem, { reason, path })
    : new PathError(`${source} ${problem}`, { reason, path, reached: [] });
};
