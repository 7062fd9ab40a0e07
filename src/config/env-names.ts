import { haveSameJson } from '../core/data/same-json.js';
import type { AnyPath } from '../core/path/path.js';
import type { ValidPath } from '../types/check/valid-path.js';
import type { NoKeys } from '../types/infer/keys.js';
import type { ShapeParameter } from './config-types.js';
import { listVariables, type EnvName } from './env/list-variables.js';
import { envOptionsIn } from './env/read-variables.js';
import { freshShapeOf } from './shapes/shape-of.js';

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
export function envNames<Schema, const Names extends Record<string, AnyPath> = NoKeys>(
  shape: ShapeParameter<Schema, unknown>,
  options?: {
    /** What each variable starts with. The separator follows it, unless it ends in `_`. */
    prefix?: string | undefined;
    /** What stands between two keys, and after the prefix. The default is `__`. */
    separator?: string | undefined;
    /** Variables that name a setting whatever the prefix is, as in `{ PORT: 'server.port' }`. */
    names?: { [Name in keyof Names]: ValidPath<Schema, Names[Name]> } | undefined;
  },
): EnvName[];
export function envNames(shape: object, options?: unknown): EnvName[] {
  const list = (): EnvName[] => {
    const root = freshShapeOf(shape);
    return listVariables(root, envOptionsIn(options, root), root.isTemplate ? shape : undefined);
  };
  // A default that differs from one call to the next, such as a random id, is not listed.
  const [rows, again] = [list(), list()];
  for (const [index, row] of rows.entries()) {
    if (!haveSameJson(row.default, again[index]?.default, '')) delete row.default;
  }
  return rows;
}
