import { listVariables, type EnvName } from './env/list-variables.js';
import { spellingIn } from './env/variables.js';
import { shapeOf } from './shapes/shape-of.js';

/**
 * The variables that `fromEnv` takes, in the shape's order, for a `.env.example` or a help text. In a
 * name and its path, a record's key is `<KEY>` and an index is `<N>`.
 *
 * @param shape A schema with Standard JSON Schema, a JSON Schema, or a template of default values.
 * @throws `PathError` for a shape or an option that `fromEnv` would not take.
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
