import type { Container } from '../core/data/container.js';
import { assertPlain } from '../core/errors/assert-plain.js';
import { misuse, refuse } from '../core/errors/failure.js';
import { quote } from '../core/errors/wording.js';
import type { AnyPath } from '../core/path/path.js';
import { optionNamed } from '../read/options.js';
import type { ValidPath } from '../types/check/valid-path.js';
import type { NoKeys } from '../types/infer/keys.js';
import type { LoadResult, NoOutput, ShapeParameter } from './config-types.js';
import { envOptionsIn, readVariables } from './env/read-variables.js';
import { findingOf } from './load/check-schema.js';
import { findingsByTemplate } from './load/check-template.js';
import { completed } from './load/complete.js';
import { describeFinding, startsWith } from './load/findings.js';
import { Layers } from './load/layers.js';
import { readArguments } from './load/read-arguments.js';
import { describeAssignment } from './load/source.js';
import { copyDeep } from './merge/copy-deep.js';
import type { ValidOptionalLayer } from './merge/valid-layer.js';
import { shapeOf } from './shapes/shape-of.js';
import { canValidate, verdictOn } from './shapes/validate.js';

const OPTIONS = ['files', 'env', 'prefix', 'separator', 'names', 'readFile', 'args'];

/**
 * Lays files, environment variables and arguments over the defaults, in that order, and validates
 * the result. Each changes only the settings that it names.
 *
 * @param shape Your schema, or an object of default values.
 * @throws `PathError` that lists each problem with its setting and its source. It never shows a value.
 * @example
 * ```ts
 * const defaults = { db: { host: 'localhost', port: 5432 } };
 * const files = { 'config.json': { db: { host: 'db1' } } };
 *
 * loadConfig(defaults, { files, env: { APP__DB__PORT: '1' }, prefix: 'APP' }); // => { db: { host: 'db1', port: 1 } }
 * loadConfig(defaults, { args: ['db.prot=1'] }); // throws: did you mean 'db.port'?
 * ```
 */
export function loadConfig<
  Schema,
  Output = NoOutput,
  const Files extends Record<string, unknown> = NoKeys,
  const Names extends Record<string, AnyPath> = NoKeys,
  Trigger = true,
>(
  shape: ShapeParameter<Schema, Output>,
  options?: {
    /** Parsed files, by the names that errors give them. A later one wins. */
    files?: { [Name in keyof Files]: ValidOptionalLayer<Schema, Files[Name]> } | undefined;
    /** The variables, such as `process.env`. */
    env?: object | undefined;
    /** What each variable starts with. The separator follows it, unless it ends in `_`. */
    prefix?: string | undefined;
    /** What stands between two keys, and after the prefix. The default is `__`. */
    separator?: string | undefined;
    /** Variables that name a setting whatever the prefix is, as in `{ PORT: 'server.port' }`. */
    names?: { [Name in keyof Names]: ValidPath<Schema, Names[Name]> } | undefined;
    /** With this, `APP__DB__PASSWORD_FILE` gives the text of the file that it names. */
    readFile?: ((path: string) => string) | undefined;
    /** Arguments such as `'db.port=5433'`. */
    args?: readonly string[] | undefined;
  },
): LoadResult<NoInfer<Schema>, NoInfer<Output>, Trigger>;
export function loadConfig(shape: object, options: unknown = {}): unknown {
  const root = shapeOf(shape);
  if (!root.isTemplate && !canValidate(shape)) {
    misuse(
      "This schema cannot validate. Wrap Effect's in Schema.toStandardSchemaV1 too. For a JSON Schema, use fromEnv with base, and validate the result",
    );
  }
  assertPlain(options, 'the options');
  const stray = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (stray !== undefined) {
    misuse(`There is no option ${quote(stray)}, only ${OPTIONS.join(', ')}`);
  }
  const [files, env, args] = ['files', 'env', 'args'].map((name) => optionNamed(options, name));
  const envOptions = envOptionsIn(options, root);

  const layers = new Layers(root, root.isTemplate ? (shape as Container) : undefined);
  if (files !== undefined) {
    assertPlain(files, 'the option files');
    for (const [name, file] of Object.entries(files)) layers.addFile(name, file);
  }
  if (env !== undefined) {
    const base = layers.settings;
    layers.addAssignments(
      readVariables(env, root, { ...envOptions, base, describe: describeAssignment }),
    );
  }
  if (args !== undefined) layers.addAssignments(readArguments(args, root));

  const { problems, sources } = layers;
  const settings = completed(layers.settings, root);
  const verdict = root.isTemplate ? { value: settings } : verdictOn(shape, settings);
  const findings =
    root.isTemplate ?
      findingsByTemplate(shape, settings)
    : (verdict?.issues ?? []).map((issue) => findingOf(issue, settings));
  // A setting whose input could not be read would be reported again.
  const unread = problems.errors().flatMap(({ reached }) => (reached.length ? [reached] : []));
  for (const finding of findings) {
    if (unread.some((keys) => startsWith(finding.keys, keys))) continue;
    problems.add(Infinity, () => describeFinding(finding, sources, root, envOptions));
  }
  problems.throwIfAny('The config has 1 problem', 'problems are in the config');

  if (!verdict || verdict.issues) {
    refuse(
      [],
      'The schema is async, or one of its functions threw. For an async one, use fromEnv with base, and await its validation',
      'callback',
    );
  }
  return copyDeep(verdict.value, { keepsFrozen: !root.isTemplate });
}
