// Input that a framework has nested, as Express does with `page[size]=5`, is read like its pairs.
import { childKeys } from '../../core/data/children.js';
import { isObject, isPlainObject, type Container } from '../../core/data/container.js';
import { isIndex } from '../../core/path/integer.js';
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
    (isAlone && !pair.appends && value.some(isNested));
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
 * Whether parsed rows look like edits of the base's rows, since each lacks a key that those all
 * have. A parser turns `rows[2][text]=a` into `[{ text: 'a' }]`, so which rows were meant is lost.
 */
export function looksLikeEdits(rows: unknown, held: unknown): boolean {
  if (!Array.isArray(rows) || !Array.isArray(held) || !isPlainObject(held[0])) return false;
  const has = (row: unknown, key: string): boolean => isObject(row) && Object.hasOwn(row, key);
  const common = Object.keys(held[0]).filter((key) => held.every((row) => has(row, key)));
  return rows.every((row) => isPlainObject(row) && !common.every((key) => has(row, key)));
}
