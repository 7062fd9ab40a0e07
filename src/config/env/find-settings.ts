import { assertShort } from '../../core/errors/limit-checks.js';
import { isIndex } from '../../core/path/integer.js';
import { Limit } from '../../core/path/limits.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';

/** The last step of one way to read a name. */
export interface Setting extends ShapeStep {
  readonly above: Setting | undefined;
  /** Whether the key is a record's, and so could be any text. */
  readonly isEntry: boolean;
  /** The reading with the most declared keys wins, and then the one with the most keys. */
  readonly rank: number;
}

/** A shape's keys by their `plainName`. */
interface Names {
  readonly steps: ReadonlyMap<string, ShapeStep[]>;
  readonly longest: number;
}

// These keep the work linear in the length of a name.
const MOST_RIVALS = 8;
const MOST_PIECES_IN_ENTRY = 16;

const namesByShape = /* @__PURE__ */ new WeakMap<Shape, Names>();

export function namesIn(group: Shape): Names {
  const earlier = namesByShape.get(group);
  if (earlier) return earlier;
  const steps = new Map<string, ShapeStep[]>();
  let longest = 0;
  for (const [key, shape] of group.declared()) {
    const name = plainName(key);
    if (!steps.get(name)?.push({ key, shape })) steps.set(name, [{ key, shape }]);
    longest = Math.max(longest, name.length);
  }
  namesByShape.set(group, { steps, longest });
  return { steps, longest };
}

export function plainName(key: string): string {
  return key.toLowerCase().replace(/[_-]/g, '');
}

export function split(name: string, at: RegExp): string[] {
  const pieces = name.split(at);
  assertShort(name, pieces.length);
  return pieces;
}

/**
 * The settings that the pieces of a name can mean. With a `joiner`, which is a separator that keys
 * also hold, one key may take several pieces.
 */
export function findSettings(root: Shape, all: readonly string[], joiner?: string): Setting[] {
  const pieces = joiner ? all.filter(Boolean) : all;
  // For each count of pieces, the best readings that lead to each shape.
  const reached: Map<Shape, Setting[]>[] = [];

  const stepFrom = (group: Shape, above: Setting | undefined, start: number): void => {
    const { longest } = namesIn(group);
    const mostPieces = joiner ? Math.max(longest, group.entry() ? MOST_PIECES_IN_ENTRY : 1) : 1;
    for (let end = start + 1; end <= Math.min(pieces.length, start + mostPieces); end++) {
      for (const setting of stepsFor(group, above, pieces.slice(start, end).join(joiner))) {
        const byShape = (reached[end] ??= new Map<Shape, Setting[]>());
        byShape.set(setting.shape, best([...(byShape.get(setting.shape) ?? []), setting]));
      }
    }
  };

  stepFrom(root, undefined, 0);
  for (let start = 1; start < pieces.length; start++) {
    for (const [shape, readings] of reached[start] ?? []) {
      for (const above of readings) stepFrom(shape, above, start);
    }
  }
  return best([...(reached[pieces.length]?.values() ?? [])].flat());
}

/** What one key of a name can mean in a group: declared keys, or else an element, or else an entry. */
export function stepsFor(group: Shape, above: Setting | undefined, text: string): Setting[] {
  const setting = ({ key, shape }: ShapeStep, isEntry = false): Setting => ({
    key,
    shape,
    above,
    isEntry,
    rank: (above?.rank ?? 0) + 1 + (isEntry ? 0 : Limit.Depth),
  });
  const declared = namesIn(group).steps.get(plainName(text));
  if (declared) return declared.map((step) => setting(step));

  const element = above && !group.isTemplate && isIndex(text) && group.element(Number(text));
  if (element) return [setting({ key: Number(text), shape: element })];

  const key = text === text.toUpperCase() ? text.toLowerCase() : text;
  const entry = key && key !== '__proto__' && group.entry();
  return entry ? [setting({ key, shape: entry }, true)] : [];
}

function best(readings: Setting[]): Setting[] {
  const most = readings.reduce((highest, { rank }) => Math.max(highest, rank), 0);
  return readings.filter(({ rank }) => rank === most).slice(0, MOST_RIVALS);
}

export function stepsTo(setting: Setting | undefined): Setting[] {
  const steps: Setting[] = [];
  for (let step = setting; step; step = step.above) steps.push(step);
  return steps.reverse();
}

export function keysTo(setting: Setting | undefined): (string | number)[] {
  return stepsTo(setting).map(({ key }) => key);
}
