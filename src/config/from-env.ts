import { PathError } from '../core/errors/path-error.js';
import type { AnyPath } from '../core/path/path.js';
import type { ValidPath } from '../types/check/valid-path.js';
import type { NoKeys } from '../types/infer/keys.js';
import type { NoOutput, ShapeParameter, StepResult } from './config-types.js';
import { keysOf, type Describe } from './env/assignments.js';
import { envOptionsIn, readVariables } from './env/read-variables.js';
import { baseIn } from './input/base-option.js';
import { withRequiredGroups } from './input/required-groups.js';
import { shapeOf } from './shapes/shape-of.js';

const describe: Describe = (assignment, reason, problem) =>
  new PathError(`${assignment.source} ${problem}`, {
    reason,
    path: assignment.name,
    reached: keysOf(assignment),
  });

/**
 * Reads nested settings from environment variables, so that `APP__DB__POOL_SIZE` becomes
 * `db.poolSize`. If you give a prefix, a variable that has it must name a setting.
 *
 * @param shape Your schema, a JSON Schema, or an object of default values. It says which keys exist
 * and what each string means.
 * @param env The variables, such as `process.env`.
 * @throws `PathError` that lists the wrong variables by name. It never shows a value.
 * @example
 * ```ts
 * const defaults = { db: { poolSize: 5 }, debug: true };
 * const env = { APP__DB__POOL_SIZE: '20', APP__DEBUG: 'false' };
 * fromEnv(defaults, env, { prefix: 'APP', base: defaults }); // => { db: { poolSize: 20 }, debug: false }
 * fromEnv(defaults, { APP__DEBGU: '1' }, { prefix: 'APP' }); // throws: did you mean 'APP__DEBUG'?
 * ```
 */
export function fromEnv<
  Schema,
  Output = NoOutput,
  Base extends object | undefined = undefined,
  const Names extends Record<string, AnyPath> = NoKeys,
  Trigger = true,
>(
  shape: ShapeParameter<Schema, Output>,
  env: object,
  options?: {
    /** The result is then a copy of this object, in which only the named places have changed. */
    base?: Base;
    /** What each variable starts with. The separator follows it, unless it ends in `_`. */
    prefix?: string | undefined;
    /** What stands between two keys, and after the prefix. The default is `__`. */
    separator?: string | undefined;
    /** Variables that name a setting whatever the prefix is, as in `{ PORT: 'server.port' }`. */
    names?: { [Name in keyof Names]: ValidPath<Schema, Names[Name]> } | undefined;
    /** With this, `APP__DB__PASSWORD_FILE` gives the text of the file that it names. */
    readFile?: ((path: string) => string) | undefined;
  },
): StepResult<Schema, Output, Base, Trigger>;
export function fromEnv(shape: object, env: object, options?: unknown): object {
  const root = shapeOf(shape);
  const base = baseIn(options);
  const assignments = readVariables(env, root, { ...envOptionsIn(options, root), base, describe });
  const settings = assignments.layOver(base);
  assignments.problems.throwIfAny('1 variable is wrong', 'variables are wrong');
  return base ? withRequiredGroups(settings, root) : settings;
}
