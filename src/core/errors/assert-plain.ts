import { isPlainObject, type Container } from '../data/container.js';
import { refuse } from './failure.js';
import type { PathError } from './path-error.js';
import { kindOf } from './wording.js';

export function assertPlain(
  value: unknown,
  role: string,
  reason: PathError['reason'] = 'usage',
): asserts value is Container {
  if (isPlainObject(value)) return;
  const kind = kindOf(value);
  refuse(
    [],
    `Expected a plain object as ${role}, got ${kind === 'an object' ? 'an instance' : kind}`,
    reason,
  );
}
