import type ts from 'typescript';
import { ANY_DEPTH, ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { Compiler } from '../compiler/compiler.js';
import type { WayKey } from './deep-search.js';
import { isSelective, writes } from '../rules/demands.js';
import type { Entry } from '../rules/entries.js';
import { isOffered } from '../rules/fit.js';
import { leadsToFit } from '../rules/holds.js';
import type { Level, LevelReader } from '../rules/levels.js';
import { membersOf } from '../compiler/schema.js';
import { spellRow } from './spell-row.js';
import { spellInString } from '../keys/spell.js';
import { each, type Task } from '../compiler/task.js';
import type { TypedKey, Typing } from './typing.js';

export interface Row {
  readonly name: string;
  /** What takes the place of the range. */
  readonly text: string;
  /** What an editor should match the typed letters with. */
  readonly filterText: string;
  readonly sortText: string;
  readonly isOptional: boolean;
  readonly isDeprecated: boolean;
  /** The keys that it adds to the path. There are none for a string that is taken beside the paths. */
  readonly keys: readonly WayKey[];
}

export interface AtKey {
  readonly compiler: Compiler;
  readonly typing: Typing;
  readonly key: TypedKey;
  readonly reader: LevelReader;
}

/** The keys of the cursor's level, but for those that lead only to a refusal. */
export function* levelRows(atKey: AtKey, level: Level, letters: string): Task<Row[]> {
  const { compiler, typing, key: typed, reader } = atKey;
  const { demands } = reader;
  if ((typed.before[0]?.length ?? 0) >= demands.depth) return [];
  const keys = new Map(yield* reader.keysOf(level));
  if (isSelective(demands)) {
    yield* each(yield* reader.offersOf(level), function* (offer) {
      if (offer.key !== ANY_KEY && !(yield* leadsToFit(reader, offer))) keys.delete(offer.key);
    });
  }

  const mayCreateParent = writes(demands) && level.mayLack;
  const rowOf = (key: WayKey, isDeprecated = false): Row[] => {
    const spelt = spellRow(compiler, typing, typed, [key], mayCreateParent);
    if (!spelt) return [];
    const isOptional = key.isOptional && (key.kind === 'property' || key.kind === 'position');
    // As the compiler sorts a deprecated property last.
    const sortText = isDeprecated ? '11' : '10';
    return [{ ...spelt, filterText: spelt.name, sortText, isOptional, isDeprecated, keys: [key] }];
  };
  const rows = yield* each([...keys.values()], function* (entries) {
    const entry = entries.find((each) => isOffered(each, demands));
    if (!entry) return [];
    const isOptional = entries.some((each) => each.isOptional);
    const properties = entries.flatMap(({ property }) => property ?? []);
    return rowOf({ ...entry, isOptional }, yield* areDeprecated(compiler, properties));
  });
  return [...rows.flat(), ...moreWildcards(atKey, keys, letters).flatMap((key) => rowOf(key))];
}

/** `*` is also every key of an object. `**` is seldom meant, and waits for its first star. */
function moreWildcards(
  { reader: { demands } }: AtKey,
  keys: ReadonlyMap<unknown, Entry[]>,
  letters: string,
): WayKey[] {
  if (demands.role !== 'pattern' && demands.role !== 'selection') return [];
  const wildcards = [
    ...(keys.size && !keys.has(ANY_KEY) ? [ANY_KEY] : []),
    ...(letters.startsWith('*') && demands.operation !== 'pick' ? [ANY_DEPTH] : []),
  ];
  return wildcards.map((key) => ({
    key: key as typeof ANY_KEY,
    kind: 'record',
    isOptional: false,
  }));
}

/** The strings that a union takes beside its paths. */
export function* alternativeRows({ compiler, typing, key }: AtKey): Task<Row[]> {
  const { place, string } = typing;
  if (!string || !key.isLast || key.before[0]?.length) return [];
  const rows = yield* each(yield* membersOf(compiler, place.alternatives), function* (member) {
    const { type, structure } = member;
    if (structure.kind !== 'literal' || !(yield* compiler.print(type)).startsWith('"')) return [];
    const name = spellInString(compiler, string, structure.text);
    const traits = { sortText: '10', isOptional: false, isDeprecated: false, keys: [] };
    return name === undefined ? [] : { name, text: name, filterText: name, ...traits };
  });
  return rows.flat();
}

/** Whether the patch or the layer has that key already. */
export function isWritten({ typing, key }: AtKey, { keys }: Row): boolean {
  if (!typing.siblings.length) return false;
  const above = typing.place.role === 'layer' ? [] : (key.before[0] ?? []);
  const path = [...above, ...keys.map((each) => each.key)].map(String);
  return typing.siblings.includes(path.join(typing.syntax.separator));
}

export function* areDeprecated(
  compiler: Compiler,
  properties: readonly ts.Symbol[],
): Task<boolean> {
  return properties.length > 0 && !(yield* each(properties, compiler.isDeprecated)).includes(false);
}
