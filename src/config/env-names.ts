import { listVariables, type EnvName } from './env/list-variables.js';
import { spellingIn } from './env/variables.js';
import { shapeOf } from './shapes/shape-of.js';

/**
 * Lists the environment variables that `fromEnv` reads, for a `.env.example` or a help text. In a
 * name and its path, `<KEY>` stands for a record's key and `<N>` for an index.
 *
 * @param shape Your schema, a JSON Schema, or an object of default values. It says which keys exist
 * and what each string means.
 * @throws `PathError` if `fromEnv` would not accept the shape or an option.
 * @example
 * ```ts
 * const [first] = envNames({ db: { poolSize: 5 } }, { prefix: 'APP' });
 * first; // => { name: 'APP__DB__POOL_SIZE', path: 'db.poolSize', kind: 'number', required: false, default: 5 }
 * ```
 */
export function envNames(
  shape: object,
  options?: {
    /** What each variable starts with. The separator follows it, unless it ends in `_`. */
    prefix?: string | undefined;
    /** What stands between two keys, and after the prefix. The default is `__`. */
    separator?: string | undefined;
  },
): EnvName[] {
  const root = shapeOf(shape);
  return listVariables(root, spellingIn(options), root.isTemplate ? shape : undefined);
}
