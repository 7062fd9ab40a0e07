// The editor's twin of the rules in src/types/check/, which no compiler lets us run on a path of our own.
import type ts from 'typescript';
import { isForbiddenKey } from '../../../src/core/path/forbidden-key.js';
import { ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Compiler } from '../compiler/compiler.js';
import { writes, type Demands } from './demands.js';
import type { Entry } from './entries.js';
import { rulesOf } from './operations.js';
import { takesWildcards } from '../places/path-types.js';
import type { Member } from '../compiler/schema.js';
import { each, type Task } from '../compiler/task.js';

/** Whether a path may end at a key. A level hides only `no`, and the deep search offers only `yes`. */
export type Fit = 'yes' | 'maybe' | 'no';

/** Whether a place takes a key at all, wherever the path ends. */
export function isOffered({ key, kind, keyType }: Entry, demands: Demands): boolean {
  const { role, operation } = demands;
  const selects = role === 'selection' || role === 'allowed';
  if (isForbiddenKey(key)) return role === 'path' && !writes(demands);
  if (kind === 'length') {
    return role !== 'member' && role !== 'layer' && !selects && !writes(demands);
  }
  if (key === ANY_KEY) return takesWildcards(role) && (role !== 'allowed' || keyType !== 'other');
  return kind === 'property' || (role !== 'layer' && operation !== 'pick');
}

/** `entries` are those of one key in the members of a union, and `values` the members of their types. */
export function* fitOf(
  compiler: Compiler,
  demands: Demands,
  entries: readonly Entry[],
  { values, mayLack, isLeaf }: { values: readonly Member[]; mayLack: boolean; isLeaf: boolean },
): Task<Fit> {
  if (demands.leavesOnly && !isLeaf) return 'no';
  const fits = yield* each(entries, (entry) => fitOfKey(compiler, demands.operation, entry));
  const lengths = yield* each(demands.wanted ? entries : [], function* ({ array }) {
    const length = array && (yield* compiler.propertyOf(array, 'length'));
    return length ? [yield* compiler.typeOfSymbol(length)] : [];
  });
  const held = [...values.map(({ type }) => type), ...lengths.flat()];
  fits.push(yield* fitOfValue(compiler, demands, held, mayLack));
  if (entries.some(({ kind }) => kind === 'length')) fits.push('maybe');
  return worstOf(fits);
}

export function worstOf(fits: readonly Fit[]): Fit {
  return (
    fits.includes('no') ? 'no'
    : fits.includes('maybe') ? 'maybe'
    : 'yes'
  );
}

function* fitOfKey(compiler: Compiler, operation: string, entry: Entry): Task<Fit> {
  const { property, kind, isOptional } = entry;
  const removes = rulesOf(operation).removes === 'optional';
  if (removes && !isOptional) return 'no';
  if (rulesOf(operation).writes === 'in place') {
    if (entry.isReadonly ?? (property && (yield* compiler.isReadonly(property)))) return 'no';
  }
  // A tuple gives up only its tail.
  return removes && kind === 'position' ? 'maybe' : 'yes';
}

function* fitOfValue(
  compiler: Compiler,
  demands: Demands,
  held: readonly ts.Type[],
  mayLack: boolean,
): Task<Fit> {
  const { wanted } = demands;
  if (wanted === undefined) return 'yes';
  if (wanted === 'unknown') return 'maybe';
  const none = yield* compiler.undefinedType();
  if (!writes(demands)) {
    const given = yield* each(mayLack ? [...held, none] : held, (type) =>
      compiler.isAssignable(type, wanted),
    );
    return given.includes(false) ? 'no' : 'yes';
  }

  // A write may find nothing there, and must take all of the wanted type.
  const given = yield* each(held, function* (type) {
    return (
      (yield* compiler.isAssignable(type, wanted)) || (yield* compiler.isAssignable(type, none))
    );
  });
  const structure = yield* compiler.structureOf(wanted);
  const taken = yield* each(
    structure.kind === 'union' ? structure.types : [wanted],
    function* (part) {
      return (yield* each(held, (type) => compiler.isAssignable(part, type))).includes(true);
    },
  );
  return [...given, ...taken].includes(false) ? 'no' : 'yes';
}
