import type ts from 'typescript';
import type { BoundType } from '../compiler/bindings.js';
import { arrivalBelow, permissionFor, type Arrival } from './creation.js';
import { judgesUnions } from './demands.js';
import type { Level, LevelReader } from './levels.js';
import type { PathPlace } from '../places/path-types.js';
import { membersOf, stepInto } from '../compiler/schema.js';
import type { Task } from '../compiler/task.js';

/** Where some keys lead. */
export interface Reached {
  readonly values: readonly BoundType[];
  /** Those that the last key names. */
  readonly properties: readonly ts.Symbol[];
  /** The numbers of the containers on the way. */
  readonly passed: readonly number[];
  /** As for an `Offer`, of all the keys. */
  readonly isCertain: boolean;
  /** `undefined` if the place takes no further key. */
  level(): Task<Level | undefined>;
}

/** Follows keys on the walk that definition and rename take. */
export function* reach(
  reader: LevelReader,
  { schemas, scopeRefusals }: PathPlace,
  keys: readonly PropertyKey[],
): Task<Reached> {
  const { compiler, demands } = reader;
  const passed: number[] = [];
  let [values, properties]: [readonly BoundType[], readonly ts.Symbol[]] = [schemas, []];
  let [mayLack, isCertain, isRefused] = [false, true, false];
  // A write creates a view's missing scope.
  let arrival: Arrival = scopeRefusals.length ? 'key' : 'root';
  for (const key of keys) {
    const found = yield* stepInto(compiler, demands.leaves, values, key);
    const parent: Level | undefined = yield* reader.levelOf(found.parents, mayLack, arrival);
    passed.push(...(parent?.ids ?? []));
    ({ values, properties } = found);
    mayLack ||= found.mayLack;
    const isMixed = parent?.hasLeaf || new Set(values.map(({ type }) => type)).size > 1;
    isCertain &&= !(isMixed && judgesUnions(demands));
    if (!parent) continue;
    const { toPass } = yield* permissionFor(compiler, demands, parent, key);
    isCertain &&= toPass === 'yes';
    isRefused ||= toPass === 'no';
    arrival = arrivalBelow(parent, found.mayLack || (yield* isOptionalKey(reader, parent, key)));
  }

  function* level(): Task<Level | undefined> {
    if (isRefused) return undefined;
    const isListed = demands.role === 'member';
    let members = yield* membersOf(compiler, values, demands.leaves[isListed ? 'opaque' : 'leaf']);
    for (const leaf of demands.moreLeaves) members = yield* membersOf(compiler, members, leaf);
    // `Paths` lists nothing below a type that recurs.
    if (isListed) members = members.filter(({ type }) => !passed.includes(reader.idOf(type)));
    return yield* reader.levelOf(members, mayLack, arrival);
  }
  return { values, properties, passed, isCertain, level };
}

/** In a `Partial<T>` that waits for `T`, a key's type does not say so. */
function* isOptionalKey(reader: LevelReader, level: Level, key: PropertyKey): Task<boolean> {
  if (!level.containers.some(({ mappedBy }) => mappedBy?.length)) return false;
  const entries = (yield* reader.keysOf(level)).get(key as string) ?? [];
  return entries.some(({ isOptional }) => isOptional);
}
