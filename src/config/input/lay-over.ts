import { isPlainObject, type Container } from '../../core/data/container.js';
import { putOwn } from '../../core/data/properties.js';
import { assertShallow } from '../../core/errors/limit-checks.js';
import type { PathError } from '../../core/errors/path-error.js';
import type { Keys } from '../../core/path/path.js';
import { read } from '../../read/step.js';
import { copyFields } from '../../write/shallow-copy.js';
import { isInstance, mergeLayer } from '../merge/merge-layer.js';
import { defaultOf, type FoundDefault } from '../shapes/defaults.js';
import { chooseMembers } from '../shapes/discriminators.js';
import type { Shape } from '../shapes/shape.js';

export type Report = (keys: Keys, reason: PathError['reason'], problem: string) => void;

export const OVER_INSTANCE =
  'names a part of an instance, such as a Map, which must be given whole';

const NO_INPUT =
  "names a part of a default that cannot be read as input; give the whole of it, or declare the default as input, as Zod's .prefault does";

/** Why an input may not name only a part of a default, if there is a reason. */
export type DefaultRule = (found: FoundDefault) => string | undefined;

export const KEEP_DEFAULT: DefaultRule = (found) => (found.isInput() ? undefined : NO_INPUT);

interface Laying {
  readonly judgeDefault: DefaultRule;
  readonly report: Report;
}

/**
 * What a place holds once a whole value has landed. A plain object merges into the one that is there,
 * or else into the default. Any other value replaces it.
 */
export function layOver(
  value: unknown,
  { held, shape: union }: { held: unknown; shape: Shape | undefined },
  keys: PropertyKey[],
  laying: Laying,
): unknown {
  const below = (key: string | number, child: unknown, shape?: Shape, kept?: unknown): unknown => {
    if (typeof child !== 'object') return child;
    assertShallow(keys, '.', value);
    keys.push(key);
    const laid = layOver(child, { held: kept, shape }, keys, laying);
    keys.pop();
    return laid;
  };

  if (Array.isArray(value) && union?.allows('array') && !union.isTemplate) {
    return value.map((item, index) => below(index, item, union.element(index)));
  }
  if (!isPlainObject(value)) return value;
  if (isInstance(held)) {
    if (Object.keys(value).length) laying.report([...keys], 'unsafe', OVER_INSTANCE);
    return held;
  }
  const shape = union && chooseMembers(union, (key) => read(value, [key]) ?? read(held, [key]));
  const fallback = held === undefined && union ? defaultOf(union, () => keys, shape) : undefined;
  const start = fallback ? fallback.value : held;
  if (fallback && !isReplacedWhole(start, value)) {
    const problem = laying.judgeDefault(fallback);
    if (problem) laying.report([...keys], 'conflict', problem);
  }
  if (!shape?.allows('object')) {
    return isPlainObject(start) ? mergeLayer(start, value, new Set()) : value;
  }

  const merged: Container = isPlainObject(start) ? copyFields(start) : {};
  for (const [key, child] of Object.entries(value)) {
    if (child !== undefined) {
      putOwn(merged, key, below(key, child, shape.field(key), read(start, [key])));
    }
  }
  return merged;
}

/** Whether a value leaves nothing of a default. */
function isReplacedWhole(fallback: unknown, value: unknown): boolean {
  if (!isPlainObject(fallback)) return fallback !== undefined;
  return Object.entries(fallback).every(([key, child]) => {
    const given = read(value, [key]);
    return given !== undefined && (!isPlainObject(given) || isReplacedWhole(child ?? null, given));
  });
}
