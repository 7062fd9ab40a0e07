import type ts from 'typescript';
import { toInteger } from '../../../src/core/path/integer.js';
import { ANY_DEPTH, ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import { typeOf, type Bindings, type BoundType } from './bindings.js';
import type { Compiler, Structure } from './compiler.js';
import type { Leaves } from './leaves.js';
import { each, type Task } from './task.js';

/** One member of a type, with no union or type parameter left at its top. */
export interface Member {
  readonly type: ts.Type;
  readonly structure: Structure;
  readonly bindings: Bindings;
  readonly mappedBy?: BoundType['mappedBy'];
}

/** What a key finds in some members. */
export interface Lookup {
  readonly properties: readonly ts.Symbol[];
  readonly values: readonly BoundType[];
  /** Whether it is also found where no property declares it, as in a record. */
  readonly isOpen: boolean;
  /** Whether a read may find no such key, whatever the types of the values say. */
  readonly mayLack: boolean;
}

/** Stands in a key for a part that is known only at run time. */
export const UNKNOWN_TEXT = '\uffff';

const SAME_KEYS = ['Partial', 'Required', 'Readonly', 'Pick', 'Omit'];
const MOST_LEVELS = 20;
const MOST_DESCENDANTS = 2000;

/** A member that is assignable to `closed` counts as a primitive. */
export function* membersOf(
  compiler: Compiler,
  bounds: readonly BoundType[],
  closed?: ts.Type,
  level = 0,
): Task<Member[]> {
  if (level > MOST_LEVELS) return [];
  const members = yield* each(bounds, function* (bound): Task<Member[]> {
    const type = yield* typeOf(compiler, bound);
    if (!type) return [];
    const { bindings, mappedBy } = bound;
    const member = { type, structure: yield* compiler.structureOf(type), bindings, mappedBy };
    if (closed && hasKeys(member) && (yield* compiler.isAmong(type, closed))) {
      return [{ ...member, structure: { kind: 'primitive' } }];
    }
    const parts = yield* partsOf(compiler, member, level + 1);
    return parts ? yield* membersOf(compiler, parts, closed, level + 1) : [member];
  });
  return members.flat();
}

function* partsOf(
  compiler: Compiler,
  { type, structure, bindings, mappedBy }: Member,
  level: number,
): Task<readonly BoundType[] | undefined> {
  const bind = (part: ts.Type | undefined): BoundType => ({ type: part, bindings, mappedBy });
  if (structure.kind === 'union') return structure.types.map(bind);
  if (structure.kind === 'parameter' || structure.kind === 'deferred') {
    const bound = structure.kind === 'parameter' ? bindings.get(structure.symbol) : undefined;
    return [bound ? { ...bound, mappedBy } : bind(yield* compiler.constraintOf(type))];
  }
  if (structure.kind === 'indexed') {
    const objects = yield* membersOf(compiler, [bind(structure.object)], undefined, level);
    const names = textsOf(yield* membersOf(compiler, [bind(structure.index)], undefined, level));
    return (yield* each(names, (name) => lookUp(compiler, objects, name))).flatMap(
      ({ values }) => values,
    );
  }
  if (!bindings.size || !(yield* isGeneric(compiler, type))) return undefined;
  if (structure.kind === 'intersection') return structure.types.map(bind);
  const { symbol, typeArguments: [inner, keys] = [] } = (yield* compiler.aliasOf(type)) ?? {};
  const mapping = { name: symbol?.name ?? '', keys: { type: keys, bindings } };
  return [{ type: inner, bindings, mappedBy: [...(mappedBy ?? []), mapping] }];
}

/** Whether a type's keys wait for a type parameter. */
export function* isGeneric(compiler: Compiler, type: ts.Type): Task<boolean> {
  const structure = yield* compiler.structureOf(type);
  if (structure.kind === 'union' || structure.kind === 'intersection') {
    return (yield* each(structure.types, (part) => isGeneric(compiler, part))).includes(true);
  }
  if (structure.kind !== 'object') {
    return ['parameter', 'indexed', 'deferred'].includes(structure.kind);
  }
  const { symbol, typeArguments: [inner] = [] } = (yield* compiler.aliasOf(type)) ?? {};
  return !!inner && SAME_KEYS.includes(symbol?.name ?? '') && (yield* isGeneric(compiler, inner));
}

/** The texts that a value of these types can put in a path. */
export function textsOf(members: readonly Member[]): string[] {
  return [
    ...new Set(
      members.map(({ structure }) =>
        structure.kind === 'literal' ? structure.text : UNKNOWN_TEXT,
      ),
    ),
  ];
}

export function hasKeys({ structure }: Member): boolean {
  return structure.kind === 'intersection' || structure.kind === 'object';
}

/** One step of a path or a pattern, with the members that the key was looked for in. */
export function* stepInto(
  compiler: Compiler,
  leaves: Leaves,
  values: readonly BoundType[],
  key: PropertyKey,
): Task<Lookup & { parents: Member[] }> {
  const parents = yield* membersOf(compiler, values, key === ANY_KEY ? leaves.opaque : leaves.leaf);
  if (key !== ANY_DEPTH) return { ...(yield* lookUp(compiler, parents, key)), parents };
  const below = yield* withDescendants(compiler, leaves, parents);
  return { properties: [], values: below, isOpen: false, mayLack: true, parents };
}

export function* lookUp(
  compiler: Compiler,
  members: readonly Member[],
  key: PropertyKey,
): Task<Lookup> {
  const found = yield* each(members, (member) => lookInto(compiler, member, key));
  return {
    properties: [...new Set(found.flatMap(({ properties }) => properties))],
    values: found.flatMap(({ values }) => values),
    isOpen: found.some(({ isOpen }) => isOpen),
    mayLack: found.some(({ mayLack }) => mayLack),
  };
}

function* lookInto(compiler: Compiler, member: Member, key: PropertyKey): Task<Lookup> {
  const { type, structure, bindings } = member;
  const holding = (
    types: readonly ts.Type[],
    properties: readonly ts.Symbol[] = [],
    isOpen = false,
  ): Lookup => ({
    properties,
    values: types.map((value) => ({ type: value, bindings })),
    isOpen,
    mayLack: !properties.length,
  });

  if (structure.kind === 'open') return holding([type], [], true);
  if (structure.kind === 'array' || structure.kind === 'tuple') {
    const elements = structure.kind === 'array' ? [structure.element] : structure.types;
    if (key === ANY_KEY || key === UNKNOWN_TEXT) return holding(elements);
    const index = toInteger(key);
    if (index === undefined) return holding([]);
    // Past its fixed elements, a tuple has those of its rest.
    const found = holding([elements.at(index) ?? elements.at(-1) ?? []].flat());
    return { ...found, mayLack: structure.kind === 'array' || index >= structure.required };
  }
  if (!hasKeys(member)) return holding([]);

  const property = key === ANY_KEY ? undefined : yield* compiler.propertyOf(type, String(key));
  if (property) return holding([yield* compiler.typeOfSymbol(property)], [property]);
  const indexed = (yield* compiler.indexSignaturesOf(type)).map(({ value }) => value);
  const declared =
    key === ANY_KEY ? yield* each(yield* compiler.propertiesOf(type), compiler.typeOfSymbol) : [];
  return holding([...indexed, ...declared], [], indexed.length > 0);
}

/** None if there are too many to know them all. */
function* withDescendants(
  compiler: Compiler,
  leaves: Leaves,
  members: readonly Member[],
): Task<Member[]> {
  const seen = new Map<ts.Type, Member>();
  for (let level = members; level.length;) {
    const fresh = level.filter((member) => !seen.has(member.type) && seen.set(member.type, member));
    if (seen.size > MOST_DESCENDANTS) return [];
    level = yield* membersOf(compiler, (yield* stepInto(compiler, leaves, fresh, ANY_KEY)).values);
  }
  return [...seen.values()];
}
