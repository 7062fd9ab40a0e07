import type { Container } from '../../core/data/container.js';
import { assertShort } from '../../core/errors/limit-checks.js';
import { isForbiddenKey } from '../../core/path/forbidden-key.js';
import { isIndex } from '../../core/path/integer.js';
import { Limit } from '../../core/path/limits.js';
import { read } from '../../read/step.js';
import { defaultOf } from '../shapes/defaults.js';
import type { Shape, ShapeStep } from '../shapes/shape.js';
import { plainName } from './plain-name.js';
import { newRecordKey, type RecordKeys } from './record-keys.js';

/** The last step of one way to read a name. */
export interface Setting extends ShapeStep {
  readonly above: Setting | undefined;
  /** Where the key is from. A record's key is the base's, or else could be any text. */
  readonly origin: 'shape' | 'base' | 'text';
  /** What the base has there, or else the default of a group above. */
  readonly held: unknown;
  /** The reading with the most keys from the shape and the base wins, and then the one with the most keys. */
  readonly rank: number;
}

/** What names are looked up in. */
export interface NameScope {
  readonly root: Shape;
  readonly base: Container | undefined;
  readonly recordKeys: RecordKeys;
  /** The defaults that have been worked out. */
  readonly defaults: Map<Shape, unknown>;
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

export function split(name: string, at: RegExp): string[] {
  const pieces = name.split(at);
  assertShort(name, pieces.length);
  return pieces;
}

/**
 * The settings that the pieces of a name can mean. With a `joiner`, which is a separator that keys
 * also hold, one key may take several pieces.
 */
export function findSettings(scope: NameScope, all: readonly string[], joiner?: string): Setting[] {
  const pieces = joiner ? all.filter(Boolean) : all;
  // For each count of pieces, the best readings that lead to each shape.
  const reached: Map<Shape, Setting[]>[] = [];

  const stepFrom = (group: Shape, above: Setting | undefined, start: number): void => {
    const { longest } = namesIn(group);
    const mostPieces = joiner ? Math.max(longest, group.entry() ? MOST_PIECES_IN_ENTRY : 1) : 1;
    for (let end = start + 1; end <= Math.min(pieces.length, start + mostPieces); end++) {
      for (const setting of stepsFor(scope, above, pieces.slice(start, end).join(joiner))) {
        const byShape = (reached[end] ??= new Map<Shape, Setting[]>());
        byShape.set(setting.shape, best([...(byShape.get(setting.shape) ?? []), setting]));
      }
    }
  };

  stepFrom(scope.root, undefined, 0);
  for (let start = 1; start < pieces.length; start++) {
    for (const [shape, readings] of reached[start] ?? []) {
      for (const above of readings) stepFrom(shape, above, start);
    }
  }
  return best([...(reached[pieces.length]?.values() ?? [])].flat());
}

/** What one key of a name can mean below a setting: declared keys, or else an element, or else an entry. */
export function stepsFor(scope: NameScope, above: Setting | undefined, text: string): Setting[] {
  const [group, container] =
    above ? [above.shape, containerAt(scope, above)] : [scope.root, scope.base];
  const setting = ({ key, shape }: ShapeStep, origin: Setting['origin'] = 'shape'): Setting => ({
    key,
    shape,
    above,
    origin,
    held: container === undefined ? undefined : read(container, [key]),
    rank: (above?.rank ?? 0) + 1 + (origin === 'text' ? 0 : Limit.Depth),
  });
  const declared = namesIn(group).steps.get(plainName(text));
  if (declared) return declared.map((step) => setting(step));

  const element = above && isIndex(text) && group.element(Number(text));
  if (element) return [setting({ key: Number(text), shape: element })];

  if (!group.entry()) return [];
  const entry = (key: string): ShapeStep => ({ key, shape: group.entry(key) as Shape });
  const known = scope.recordKeys.find(container, text);
  if (known.length) return known.map((key) => setting(entry(key), 'base'));
  const key = newRecordKey(group, text);
  return key && !isForbiddenKey(key) ? [setting(entry(key), 'text')] : [];
}

/** A record's keys may be those of a default. */
function containerAt({ defaults }: NameScope, setting: Setting): unknown {
  const { held, shape } = setting;
  if (held !== undefined) return held;
  // Where defaults are known by their place, one shape may have several.
  if (!defaults.has(shape) || shape.schema.defaultAt) {
    defaults.set(shape, defaultOf(shape, () => keysTo(setting))?.value);
  }
  return defaults.get(shape);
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
