import type ts from 'typescript';
import type { BoundType } from './bindings.js';
import { judgesUnions } from './demands.js';
import type { Level, LevelReader } from './levels.js';
import type { PathPlace } from './path-types.js';
import { membersOf, stepInto } from './schema.js';
import type { Task } from './task.js';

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
  { schemas }: PathPlace,
  keys: readonly PropertyKey[],
): Task<Reached> {
  const { compiler, demands } = reader;
  const passed: number[] = [];
  let [values, properties]: [readonly BoundType[], readonly ts.Symbol[]] = [schemas, []];
  let [mayLack, isCertain] = [false, true];
  for (const key of keys) {
    const found = yield* stepInto(compiler, demands.leaves, values, key);
    const parent = yield* reader.levelOf(found.parents, mayLack);
    passed.push(...(parent?.ids ?? []));
    ({ values, properties } = found);
    mayLack ||= found.mayLack;
    const isMixed = parent?.hasLeaf || new Set(values.map(({ type }) => type)).size > 1;
    isCertain &&= !(isMixed && judgesUnions(demands));
  }

  function* level(): Task<Level | undefined> {
    const isListed = demands.role === 'member';
    let members = yield* membersOf(compiler, values, demands.leaves[isListed ? 'opaque' : 'leaf']);
    for (const leaf of demands.moreLeaves) members = yield* membersOf(compiler, members, leaf);
    // `Paths` lists nothing below a type that recurs.
    if (isListed) members = members.filter(({ type }) => !passed.includes(reader.idOf(type)));
    return yield* reader.levelOf(members, mayLack);
  }
  return { values, properties, passed, isCertain, level };
}
