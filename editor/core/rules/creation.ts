// The editor's twin of src/types/check/parent-rules.ts: what a write may not make up.
import { ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Compiler } from '../compiler/compiler.js';
import type { Demands } from './demands.js';
import { entriesOf } from './entries.js';
import type { Fit } from './fit.js';
import type { Level } from './levels.js';
import { rulesOf } from './operations.js';
import { hasKeys, lookUp, UNKNOWN_TEXT, type Member } from '../compiler/schema.js';
import { each, type Task } from '../compiler/task.js';

/**
 * How a write comes to a level, which says what it does if there is no container. It throws at the
 * `root` and at an `element`, and creates one at a `key` that holds `null`. A `new` one may be missing anyway.
 */
export type Arrival = 'root' | 'element' | 'key' | 'new';

/** Whether the rules let a write end at a key, and whether they let it go on below. */
interface Permission {
  readonly toEnd: Fit;
  readonly toPass: Fit;
  /** What a refusal is about: the key, or the level that it is in. */
  readonly blames?: 'key' | 'parent';
}

const ALLOWED: Permission = { toEnd: 'yes', toPass: 'yes' };
const REFUSED: Permission = { toEnd: 'no', toPass: 'no', blames: 'parent' };

/** Patterns create nothing. */
function isOnePlace({ role }: Demands): boolean {
  return role === 'path' || role === 'patch';
}

/** Whether it is a write with no option, whose new parents must be complete. */
export function createsParents(demands: Demands): boolean {
  return isOnePlace(demands) && rulesOf(demands.operation).parents === 'complete';
}

export function* permissionFor(
  compiler: Compiler,
  demands: Demands,
  level: Level,
  key: PropertyKey,
): Task<Permission> {
  const creates = createsParents(demands);
  if (!creates && !(isOnePlace(demands) && rulesOf(demands.operation).parents === 'none')) {
    return ALLOWED;
  }
  if (yield* someLack(compiler, level.containers, key)) {
    return { toEnd: 'no', toPass: creates ? 'no' : 'yes', blames: 'key' };
  }
  if (!creates) return ALLOWED;
  if (level.hasLeaf || demands.isScopeRefused) return REFUSED;
  if (!level.mayBeNew) return ALLOWED;

  level.required ??= yield* each(level.containers, (each) => requiredIn(compiler, demands, each));
  const isComplete = (required: readonly string[]): boolean =>
    required.every((name) => name === String(key));
  if (level.required.some(isComplete)) return ALLOWED;
  // The other keys of a patch may complete it.
  return demands.role === 'patch' ? { toEnd: 'maybe', toPass: 'maybe' } : REFUSED;
}

/** `mayLack` says that the key is optional, or a record's. */
export function arrivalBelow(level: Level, mayLack: boolean): Arrival {
  return (
    level.mayBeNew ? 'new'
    : !level.containers.some(hasKeys) ? 'element'
    : mayLack ? 'new'
    : 'key'
  );
}

function* someLack(
  compiler: Compiler,
  containers: readonly Member[],
  key: PropertyKey,
): Task<boolean> {
  if (containers.length < 2) return false;
  const name = key === ANY_KEY ? UNKNOWN_TEXT : key;
  const lookups = yield* each(containers, (container) => lookUp(compiler, [container], name));
  return lookups.some(({ values }) => !values.length);
}

/** A private or symbol-keyed member has a name that no path can give. */
function* requiredIn(compiler: Compiler, { leaves }: Demands, member: Member): Task<string[]> {
  const entries = yield* entriesOf(compiler, leaves, member);
  const named = entries.filter(({ kind, isOptional }) => kind !== 'length' && !isOptional);
  const isObject = hasKeys(member) && !entries.some(({ kind }) => kind === 'length');
  const traits =
    isObject ? yield* compiler.traitsOf(yield* compiler.propertiesOf(member.type)) : [];
  const hidesOne = traits.some(({ isHidden, isOptional }) => isHidden && !isOptional);
  return [...named.map(({ key }) => String(key)), ...(hidesOne ? [''] : [])];
}
