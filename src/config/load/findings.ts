import type { PathError } from '../../core/errors/path-error.js';
import { quote } from '../../core/errors/wording.js';
import type { Keys } from '../../core/path/path.js';
import { stepsTo } from '../env/find-settings.js';
import { SettingNames, SPELLERS } from '../env/names.js';
import type { EnvOptions } from '../env/read-variables.js';
import { leadFor } from '../env/variables.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';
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
  root: Shape,
  options: EnvOptions,
): PathError {
  if (!problem) {
    return problemAt(
      keys,
      undefined,
      `is missing; set ${quote(variableFor(keys, root, options))}`,
      {
        reason: 'missing',
      },
    );
  }
  const source = keys.length ? [...sources].reverse().find((each) => each.hasSet(keys)) : undefined;
  return problemAt(keys, source?.name, problem(), { reason: 'malformed' });
}

function variableFor(keys: Keys, root: Shape, options: EnvOptions): string {
  const isIt = (steps: readonly ShapeStep[]): boolean =>
    steps.length === keys.length &&
    steps.every(({ key }, depth) => String(key) === String(keys[depth]));
  for (const [name, steps] of options.ownNames) if (isIt(steps)) return name;
  const spelt = SPELLERS.map((spell) =>
    keys.map((key) => spell(String(key))).join(options.separator),
  );
  // Under the separator `_`, the usual name of `apiUrl` may be that of `api.url` too.
  const names = new SettingNames(root, options);
  const meansIt = (name: string): boolean => {
    const [setting, rival] = names.find(name);
    return !rival && isIt(stepsTo(setting));
  };
  return leadFor(options) + String(spelt.find(meansIt) ?? spelt[0]);
}
