import { isContainer, isObject, isPlainObject } from '../../core/data/container.js';
import { misuse } from '../../core/errors/failure.js';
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
  if (typeof prefix !== 'string') {
    misuse("The option prefix is a string, as in { prefix: 'APP' }");
  }
  if (typeof separator !== 'string' || !separator) {
    misuse('The option separator is one or more characters');
  }
  return { prefix, separator };
}

/** The variables that may be ours: those with the prefix, and those that `isOwnName` holds for. No other is read. */
export function variablesIn(
  env: unknown,
  { prefix, separator }: Spelling,
  isOwnName?: (name: string) => boolean,
): Variable[] {
  if (!isContainer(env) || Array.isArray(env)) {
    misuse(`Expected a record of variables, got ${kindOf(env)}`);
  }
  const leads = leadsFor(prefix, separator);
  const variables = Object.keys(env).flatMap((key) => {
    const name = cleanName(key);
    // As in Node, a variable of the process wins over the file's.
    if (name !== key && Object.hasOwn(env, name)) return [];
    const found =
      isOwnName?.(name) ? NO_LEAD : (
        leads.find(([, text]) => name.slice(0, text.length).toLowerCase() === text.toLowerCase())
      );
    if (!found) return [];
    const [lead, { length }] = found;
    const value = env[key];
    return value === undefined || isBinding(value) ?
        []
      : { name, rest: name.slice(length), value, lead };
  });
  // The links go last, so that a conflict with one is the link's problem.
  const [others, links]: [Variable[], Variable[]] = [[], []];
  for (const variable of variables) (isServiceLink(variable) ? links : others).push(variable);
  return [...others, ...links];
}

/** What stands before a setting's keys in its usual name. */
export function leadFor({ prefix, separator }: Spelling): string {
  return !prefix || prefix.endsWith(separator) || prefix.endsWith('_') ?
      prefix
    : prefix + separator;
}

const NO_LEAD: [Variable['lead'], string] = ['none', ''];

/** Node 20's `--env-file` leaves a byte order mark, blank lines or a comment in front of a name. */
function cleanName(key: string): string {
  return key.slice(key.lastIndexOf('\n') + 1).trim();
}

function leadsFor(prefix: string, separator: string): [Variable['lead'], string][] {
  if (!prefix) return [NO_LEAD];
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

const ADDRESS = /^(tcp|udp|sctp):\/\//;
const HOST = /^(\d+(\.\d+){3}|[\da-f]*:[\da-f:]+)$/;

/** The ends of the names that Kubernetes makes for a service, each with the form of its value. */
const LINKS: [name: RegExp, value: RegExp][] = [
  [/_(SERVICE_HOST|PORT_\d+_(TCP|UDP|SCTP)_ADDR)$/, HOST],
  [/_(SERVICE_PORT(_\w+)?|PORT_\d+_(TCP|UDP|SCTP)_PORT)$/, /^\d+$/],
  [/_PORT(_\d+_(TCP|UDP|SCTP))?$/, ADDRESS],
  [/_PORT_\d+_(TCP|UDP|SCTP)_PROTO$/, /^(tcp|udp|sctp)$/],
];

/** Kubernetes adds such variables for every service, and one may be named like the app. None has `__`. */
export function isServiceLink({ name, value }: Variable): boolean {
  if (typeof value !== 'string' || name.includes('__')) return false;
  return LINKS.some(([end, form]) => end.test(name) && form.test(value));
}
