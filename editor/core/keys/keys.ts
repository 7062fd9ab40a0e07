import type ts from 'typescript';
import type { SyntaxOptions } from '../../../src/core/path/path.js';
import { ANY_KEY } from '../../../src/core/syntax/wildcards.js';
import type { BoundType } from '../compiler/bindings.js';
import type { Compiler } from '../compiler/compiler.js';
import { leavesIn } from '../compiler/leaves.js';
import { takesWildcards, type PathPlace } from '../places/path-types.js';
import { placeOf } from '../places/place.js';
import {
  hasKeys,
  lookUp,
  membersOf,
  stepInto,
  textsOf,
  UNKNOWN_TEXT,
  type Lookup,
  type Member,
} from '../compiler/schema.js';
import { segmentsOf, wholeSegment, type Segment } from './segments.js';
import { each, type Task } from '../compiler/task.js';
import { combine, valuesOf, type Range } from './written-text.js';

/** A key that is written in a path, and what it names. */
export interface Key extends Segment, Lookup {
  readonly name: string;
  readonly range: Range;
  /** The string, template or property name that holds it. */
  readonly text: ts.Node;
  readonly place: PathPlace;
  readonly syntax: SyntaxOptions;
  /** The keys of its path that lead to it, and whether the path ends there. */
  readonly before: readonly PropertyKey[];
  readonly isLast: boolean;
  readonly parents: readonly Member[];
  /** Whether no plain access reads the same: behind a wildcard, or where the paths of several types are taken. */
  readonly tiesProperties: boolean;
}

/** The keys that a text holds, if it is a path or a part of one. The walk ends at the last key that is `wanted`. */
export function* keysIn(
  compiler: Compiler,
  text: ts.Node,
  wanted: (name: string, range: Range) => boolean,
): Task<Key[]> {
  const place = yield* placeOf(compiler, text);
  const syntax = place && (yield* syntaxOf(compiler, place.syntaxes));
  if (!place || !syntax) return [];
  const isWanted = (segment: Segment): segment is Segment & { range: Range } =>
    !!segment.range &&
    typeof segment.key !== 'symbol' &&
    wanted(String(segment.key), segment.range);

  const leaves = yield* leavesIn(compiler, place.library);
  // A template with a union in it is several paths, whose keys stand in the same places.
  const keys = new Map<number, Key>();
  const lead = yield* leadTo(compiler, place);
  for (const segments of yield* pathsAt(compiler, text, lead, place, syntax)) {
    let values = place.schemas;
    let tiesProperties = values.length > 1;
    const walked = segments.slice(0, segments.map(isWanted).lastIndexOf(true) + 1);
    for (const [depth, segment] of walked.entries()) {
      const found = yield* stepInto(compiler, leaves, values, segment.key);
      ({ values } = found);
      tiesProperties ||= typeof segment.key === 'symbol' && takesWildcards(place.role);
      if (!isWanted(segment)) continue;
      const key = {
        ...segment,
        ...found,
        name: String(segment.key),
        text,
        place,
        syntax,
        before: walked.slice(0, depth).map((each) => each.key),
        isLast: depth === segments.length - 1 && !lead.isFollowed,
        tiesProperties,
      };
      keys.set(segment.range.start, joinKeys(key, keys.get(segment.range.start)));
    }
  }
  return [...keys.values()];
}

function joinKeys(key: Key, other: Key | undefined): Key {
  if (!other) return key;
  return {
    ...key,
    properties: [...new Set([...other.properties, ...key.properties])],
    values: [...other.values, ...key.values],
    parents: [...other.parents, ...key.parents],
    isOpen: key.isOpen || other.isOpen,
    mayLack: key.mayLack || other.mayLack,
    tiesProperties: key.tiesProperties || other.tiesProperties,
  };
}

function* pathsAt(
  compiler: Compiler,
  text: ts.Node,
  { before, isOneKey }: Lead,
  place: PathPlace,
  syntax: SyntaxOptions,
): Task<Segment[][]> {
  const isPattern = takesWildcards(place.role);
  const own = (yield* valuesOf(compiler, text)).map((value) =>
    isOneKey ? [wholeSegment(value, isPattern)] : segmentsOf(value, syntax, isPattern),
  );
  const unwritten = (key: PropertyKey): Segment => ({ key, form: 'whole', range: undefined });
  return combine([before.map((keys) => keys.map(unwritten)), own]).map((parts) => parts.flat());
}

/** How a text stands in its path. */
interface Lead {
  /** Each way in which the keys before the text can run. There is none if the text is no part of a path. */
  readonly before: PropertyKey[][];
  /** As in a key list or a layer. */
  readonly isOneKey: boolean;
  /** Whether further elements of a key list follow. */
  readonly isFollowed?: boolean;
}

export function* leadTo(compiler: Compiler, { role, moves: all }: PathPlace): Task<Lead> {
  const moves = role === 'selection' && all[0]?.to === 'element' ? all.slice(1) : all;
  const last = moves.at(-1);
  const none = { before: [], isOneKey: false };

  if (role === 'layer') {
    const above = moves.slice(0, -1).map((move) => (move.to === 'value' ? move.name : ANY_KEY));
    return last?.to === 'key' ? { before: [above], isOneKey: true } : none;
  }
  if (moves.length > 1 || (role === 'patch') !== (last?.to === 'key')) return none;
  if (!last || last.to === 'key') return { before: [[]], isOneKey: false };
  if (last.to !== 'element' || role === 'member') return none;
  const earlier = last.elements.slice(0, last.index);
  if (earlier.some((node) => compiler.is(node, 'SpreadElement', 'RestType'))) return none;
  const values = yield* each(earlier, (node) => valuesOf(compiler, node));
  const keys = values.map((choices) =>
    choices.map((value) => wholeSegment(value, takesWildcards(role)).key),
  );
  return {
    before: combine(keys),
    isOneKey: true,
    isFollowed: last.index < last.elements.length - 1,
  };
}

/** `undefined` if the separator is not known. */
export function* syntaxOf(
  compiler: Compiler,
  bounds: readonly BoundType[],
): Task<SyntaxOptions | undefined> {
  const options = (yield* membersOf(compiler, bounds)).filter(hasKeys);
  const [separators = [], trims = []] = yield* each(['separator', 'trim'], function* (name) {
    return textsOf(yield* membersOf(compiler, (yield* lookUp(compiler, options, name)).values));
  });
  const [separator = '.'] = separators;
  return separators.length > 1 || separator === UNKNOWN_TEXT ?
      undefined
    : { separator, trim: trims.join() === 'true' };
}
