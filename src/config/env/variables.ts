import { isContainer, isObject, isPlainObject } from '../../core/data/container.js';
import { refuse } from '../../core/errors/failure.js';
import { kindOf } from '../../core/errors/wording.js';
import { optionNamed } from '../../read/options.js';

export interface Variable {
  readonly name: string;
  /** The name without its prefix. */
  readonly rest: string;
  readonly value: unknown;
  /**
   * What stands before `rest`: the prefix and the separator, a whole prefix such as `VITE_`, the
   * prefix and one underscore in place of the separator, or nothing.
   */
  readonly lead: 'separated' | 'whole' | 'underscore' | 'none';
}

/** How the names of variables are put together. */
export interface Spelling {
  readonly prefix: string;
  readonly separator: string;
}

export function spellingIn(options: unknown): Spelling {
  const prefix = optionNamed(options, 'prefix') ?? '';
  const separator = optionNamed(options, 'separator') ?? '__';
  if (typeof options === 'string' || typeof prefix !== 'string') {
    refuse([], "The option prefix is a string, as in { prefix: 'APP' }");
  }
  if (typeof separator !== 'string' || !separator) {
    refuse([], 'The option separator is one or more characters');
  }
  return { prefix, separator };
}

/** The variables that may be ours. No other is read. */
export function variablesIn(env: unknown, { prefix, separator }: Spelling): Variable[] {
  if (!isContainer(env) || Array.isArray(env)) {
    refuse([], `Expected a record of variables, got ${kindOf(env)}`);
  }
  const leads = leadsFor(prefix, separator);
  const variables = Object.keys(env).flatMap((name) => {
    const found = leads.find(
      ([, text]) => name.slice(0, text.length).toLowerCase() === text.toLowerCase(),
    );
    if (!found) return [];
    const [lead, { length }] = found;
    const rest = name.slice(length);
    if (lead === 'underscore' && !rest.includes(separator)) return [];
    const value = env[name];
    return value === undefined || isBinding(value) ? [] : { name, rest, value, lead };
  });
  // The links go last, so that a conflict with one is the link's problem.
  const [others, links]: [Variable[], Variable[]] = [[], []];
  for (const variable of variables) (isServiceLink(variable) ? links : others).push(variable);
  return [...others, ...links];
}

function leadsFor(prefix: string, separator: string): [Variable['lead'], string][] {
  if (!prefix) return [['none', '']];
  if (prefix.endsWith(separator)) return [['separated', prefix]];
  const separated: [Variable['lead'], string] = ['separated', prefix + separator];
  return prefix.endsWith('_') ?
      [separated, ['whole', `${prefix}_`], ['whole', prefix]]
    : [separated, ['underscore', `${prefix}_`]];
}

/** A Cloudflare Worker has its databases and queues among its variables. */
function isBinding(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return typeof value === 'function';
  return !isPlainObject(value) || Object.values(value).some((field) => typeof field === 'function');
}

const LINK_NAME = /[A-Z\d]_(SERVICE_HOST$|(SERVICE_PORT|PORT_\d+_(TCP|UDP|SCTP))(_|$))/;

/** Kubernetes adds such variables for every service, and one may be named like the app. */
export function isServiceLink({ name, value }: Variable): boolean {
  const isAddress = typeof value === 'string' && /^(tcp|udp|sctp):\/\//.test(value);
  return LINK_NAME.test(name) || (isAddress && /[A-Z\d]_PORT$/.test(name));
}
