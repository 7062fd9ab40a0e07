import { refuse } from '../core/errors/failure.js';
import { kindOf } from '../core/errors/wording.js';
import { optionNamed } from '../read/options.js';
import type { Dynamic } from '../types/check/dynamic.js';
import { EnvReader } from './env/env-reader.js';
import { spellingIn, variablesIn } from './env/variables.js';
import { baseIn } from './input/base-option.js';
import { shapeOf } from './shapes/shape-of.js';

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
export function fromEnv(
  shape: object,
  env: object,
  options?: {
    /** The result is then a copy of this object, in which only the named places have changed. */
    base?: object | undefined;
    /** What each variable starts with. The separator follows it, unless it ends in `_`. */
    prefix?: string | undefined;
    /** What stands between two keys, and after the prefix. The default is `__`. */
    separator?: string | undefined;
    /** With this, `APP__DB__PASSWORD_FILE` gives the text of the file that it names. */
    readFile?: ((path: string) => string) | undefined;
  },
): object & Dynamic {
  const root = shapeOf(shape);
  const spelling = spellingIn(options);
  const readFile = optionNamed(options, 'readFile');
  if (readFile !== undefined && typeof readFile !== 'function') {
    refuse([], `The option readFile is a function, not ${kindOf(readFile)}`);
  }

  const reader = new EnvReader(root, {
    ...spelling,
    base: baseIn(options),
    readFile: readFile as ((path: string) => unknown) | undefined,
  });
  for (const variable of variablesIn(env, spelling)) reader.add(variable);
  return reader.finish() as object & Dynamic;
}
