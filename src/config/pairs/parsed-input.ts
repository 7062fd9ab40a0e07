// Input that a framework has nested, as Express does with `page[size]=5`, is read like its pairs.
import { childKeys } from '../../core/data/children.js';
import { isPlainObject, type Container } from '../../core/data/container.js';
import { assertShort } from '../../core/errors/limit-checks.js';
import { isIndex } from '../../core/path/integer.js';
import { read } from '../../read/step.js';
import type { Shape } from '../shapes/shape.js';
import { partOf, type Pair } from './pair.js';

function isNested(value: unknown): value is Container {
  return isPlainObject(value) || Array.isArray(value);
}

/** The pairs that an array stands for: a repeated name's texts, or the rows of a list. */
export function repeatsIn(pair: Pair, shape: Shape, isAlone: boolean): Pair[] | undefined {
  const { value } = pair;
  if (!Array.isArray(value) || !value.length || hasHoles(value)) return undefined;
  const isList = shape.allows('array');
  if (!isList && shape.allows('any')) return undefined;
  const isRepeated =
    value.every((each) => typeof each === 'string') ||
    (pair.appends ? isList && !shape.element(0)?.allows('array') : isAlone && value.some(isNested));
  if (!isRepeated) return undefined;
  return value.map((each: unknown) => ({ ...partOf(pair, each, isList), name: pair.name }));
}

/** The keys of a value that stands for pairs below its place. Any other value stays whole. */
export function keysBelow(
  { value, appends }: Pair,
  shape: Shape,
  isAlone: boolean,
): (string | number)[] | undefined {
  if (!isNested(value) || appends) return undefined;
  const isList = shape.allows('array');
  if (Array.isArray(value) && !(isList && hasHoles(value))) return undefined;
  const keys = childKeys(value);
  if (!keys.length) return undefined;
  // A parser keeps the indices of a long or sparse list as keys.
  if (isList && keys.every(isIndex)) return keys;
  if (shape.allows('object')) return isList && !isAlone ? undefined : keys;
  return isList || shape.allows('any') || shape.convertsItself ? undefined : keys;
}

function hasHoles(array: unknown[]): boolean {
  return childKeys(array as unknown as Container).length < array.length;
}

/**
 * Whether a parsed array, here or further down, would take the place of stored elements. A parser turns
 * `hosts[2]=X` into `['X']`, so it may have been meant as an edit.
 */
export function replacesElements(value: unknown, held: unknown, depth = 0): boolean {
  if (Array.isArray(value)) return value.length > 0 && Array.isArray(held) && held.length > 0;
  if (!isPlainObject(value) || !isPlainObject(held)) return false;
  assertShort([], depth);
  return Object.keys(value).some((key) =>
    replacesElements(value[key], read(held, [key]), depth + 1),
  );
}
