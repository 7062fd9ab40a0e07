import type ts from 'typescript';
import type { SyntaxOptions } from '../../src/core/path/path.js';
import { ANY_KEY } from '../../src/wildcards/search/parse-pattern.js';
import type { BoundType } from './bindings.js';
import type { Compiler } from './compiler.js';
import { leavesIn } from './leaves.js';
import { takesWildcards, type PathPlace, type Role } from './path-types.js';
import { placeOf } from './place.js';
import {
  hasKeys,
  lookUp,
  membersOf,
  stepInto,
  textsOf,
  UNKNOWN_TEXT,
  type Lookup,
  type Member,
} from './schema.js';
import { segmentsOf, wholeSegment, type Segment } from './segments.js';
import { each, type Task } from './task.js';
import { combine, valuesOf, type Range } from './written-text.js';

/** A key that is written in a path, and what it names. */
export interface Key extends Segment, Lookup {
  readonly name: string;
  readonly range: Range;
  /** The string, template or property name that holds it. */
  readonly text: ts.Node;
  readonly role: Role;
  readonly syntax: SyntaxOptions;
  readonly operations: readonly BoundType[];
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
  for (const segments of yield* pathsAt(compiler, text, place, syntax)) {
    let values = place.schemas;
    let tiesProperties = values.length > 1;
    for (const segment of segments.slice(0, segments.map(isWanted).lastIndexOf(true) + 1)) {
      const found = yield* stepInto(compiler, leaves, values, segment.key);
      ({ values } = found);
      tiesProperties ||= typeof segment.key === 'symbol' && takesWildcards(place.role);
      if (!isWanted(segment)) continue;
      const key = {
        ...segment,
        ...found,
        name: String(segment.key),
        text,
        role: place.role,
        syntax,
        operations: place.operations,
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
    tiesProperties: key.tiesProperties || other.tiesProperties,
  };
}

function* pathsAt(
  compiler: Compiler,
  text: ts.Node,
  { role, steps: all }: PathPlace,
  syntax: SyntaxOptions,
): Task<Segment[][]> {
  const isPattern = takesWildcards(role);
  const steps = role === 'selection' && all[0]?.to === 'element' ? all.slice(1) : all;
  const values = yield* valuesOf(compiler, text);
  const own = values.map((value) => wholeSegment(value, isPattern));
  const unwritten = (key: PropertyKey): Segment => ({ key, form: 'whole', range: undefined });
  const last = steps.at(-1);

  if (role === 'layer') {
    const above = steps
      .slice(0, -1)
      .map((step) => unwritten(step.to === 'value' ? step.name : ANY_KEY));
    return last?.to === 'key' ? own.map((segment) => [...above, segment]) : [];
  }
  if (steps.length > 1 || (role === 'patch') !== (last?.to === 'key')) return [];
  if (!last || last.to === 'key') {
    return values.map((value) => segmentsOf(value, syntax, isPattern));
  }
  if (last.to !== 'element' || role === 'member') return [];
  const earlier = last.elements.slice(0, last.index);
  if (earlier.some((node) => compiler.is(node, 'SpreadElement', 'RestType'))) return [];
  const before = yield* each(earlier, (node) => valuesOf(compiler, node));
  return combine([
    ...before.map((choices) =>
      choices.map((value) => unwritten(wholeSegment(value, isPattern).key)),
    ),
    own,
  ]);
}

/** `undefined` if the separator is not known. */
function* syntaxOf(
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
