import type { Dynamic } from '../types/check/dynamic.js';
import { isContainer, isPlainObject, type Container } from '../core/data/container.js';
import { putOwn } from '../core/data/properties.js';
import { refuse, throwAll } from '../core/errors/failure.js';
import { PathError } from '../core/errors/path-error.js';
import { kindOf, nameLevel, quote } from '../core/errors/wording.js';
import { optionNamed } from '../read/options.js';
import { read } from '../read/step.js';
import { convert, Expected } from './convert-text.js';
import { assertPlain } from './merge.js';
import { indexSettings, type Setting } from './settings-index.js';

/**
 * A layer for `merge` from environment variables. `APP__DB__POOL_SIZE` is `db.poolSize`, and the
 * template's value there says what the text means. With a prefix, a name that is no setting is refused.
 *
 * @param template The default settings, which tell the keys and their kinds.
 * @param env The variables, such as `process.env`.
 * @throws `PathError` that lists every wrong variable by its name, and shows no value.
 * @example
 * ```ts
 * const defaults = { db: { poolSize: 5 }, debug: true };
 * const env = { APP__DB__POOL_SIZE: '20', APP__DEBUG: 'false' };
 * merge(defaults, fromEnv(defaults, env, { prefix: 'APP' })); // => { db: { poolSize: 20 }, debug: false }
 * fromEnv(defaults, { APP__DEBGU: '1' }, { prefix: 'APP' }); // throws: did you mean 'APP__DEBUG'?
 * ```
 */
export function fromEnv(
  template: object,
  env: object,
  options?: {
    /** What each variable starts with, before the separator. */
    prefix?: string | undefined;
    /** What stands between two keys, and after the prefix. The default is `__`. */
    separator?: string | undefined;
  },
): object & Dynamic {
  assertPlain(template, 'the template');
  if (!isContainer(env) || Array.isArray(env)) {
    refuse([], `Expected a record of variables, got ${kindOf(env)}`);
  }
  const naming = namingIn(options);
  const settings = indexSettings(template, naming.separator);
  const problems: PathError[] = [];
  const given = new Map<Setting, { name: string; value: unknown }>();

  for (const name of Object.keys(env)) {
    const rest = withoutPrefix(name, naming);
    const text = rest === undefined ? undefined : env[name];
    if (rest === undefined || text === undefined) continue;
    const [setting, ...others] = settings.find(rest);
    const report = (reason: PathError['reason'], problem: string): void => {
      problems.push(
        new PathError(`${quote(name)} ${problem}`, {
          reason,
          path: name,
          reached: setting?.keys ?? [],
        }),
      );
    };

    if (!setting) {
      if (naming.start) {
        report(
          'missing',
          `names no setting${settings.hint(rest, name.slice(0, naming.start.length))}`,
        );
      }
    } else if (others.length) {
      report(
        'conflict',
        `can mean ${[setting, ...others].map(({ keys }) => nameLevel(keys, '.')).join(' or ')}`,
      );
    } else if (text !== '' || typeof setting.value === 'string') {
      const value = convert(text, setting.value);
      const earlier = given.get(setting);
      if (value instanceof Expected) report('malformed', `must be ${value.kind}`);
      else if (earlier) report('conflict', `names the same setting as ${quote(earlier.name)}`);
      else given.set(setting, { name, value });
    }
  }
  throwAll(problems, '1 variable is wrong', 'variables are wrong');
  return nest(given) as object & Dynamic;
}

interface Naming {
  /** The prefix and its separator, in lower case. */
  start: string;
  separator: string;
}

function namingIn(options: unknown): Naming {
  const prefix = optionNamed(options, 'prefix') ?? '';
  const separator = optionNamed(options, 'separator') ?? '__';
  if (typeof options === 'string' || typeof prefix !== 'string') {
    refuse([], "The option prefix is a string, as in { prefix: 'APP' }");
  }
  if (typeof separator !== 'string' || !separator) {
    refuse([], 'The option separator is one or more characters');
  }
  const start = !prefix || prefix.endsWith(separator) ? prefix : prefix + separator;
  return { start: start.toLowerCase(), separator };
}

function withoutPrefix(name: string, { start }: Naming): string | undefined {
  return name.slice(0, start.length).toLowerCase() === start ? name.slice(start.length) : undefined;
}

/** The longer name goes last, so that a variable for one key wins over the JSON for its group. */
function nest(given: Map<Setting, { value: unknown }>): Container {
  const layer: Container = {};
  for (const [{ keys }, { value }] of [...given].sort(
    ([one], [other]) => one.keys.length - other.keys.length,
  )) {
    let group = layer;
    for (const key of keys.slice(0, -1)) {
      if (!isPlainObject(read(group, [key]))) putOwn(group, key, {});
      group = group[key] as Container;
    }
    putOwn(group, keys.at(-1) as string, value);
  }
  return layer;
}
