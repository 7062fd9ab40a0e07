import { Limit } from '../path/limits.js';
import { hasMethod } from './appearance.js';
import { isObject } from './container.js';

/**
 * Whether two values, each under `key`, have the same JSON. What both share is not read, so the cost
 * follows what a `toJSON` has converted. A value that has no JSON equals only itself.
 */
export function haveSameJson(one: unknown, other: unknown, key: string): boolean {
  try {
    return compare(one, other, key, 0);
  } catch {
    return false;
  }
}

function compare(one: unknown, other: unknown, key: string, depth: number): boolean {
  if (Object.is(one, other)) return true;
  const [left, right] = [converted(one, key), converted(other, key)];
  if (!isObject(left) || !isObject(right)) {
    return !isObject(left) && !isObject(right) && JSON.stringify(left) === JSON.stringify(right);
  }
  if (depth >= Limit.Depth || Array.isArray(left) !== Array.isArray(right)) return false;
  if (Array.isArray(left) && left.length !== right.length) return false;

  const [leftFields, rightFields] = [new Map(Object.entries(left)), new Map(Object.entries(right))];
  return [...new Set([...leftFields.keys(), ...rightFields.keys()])].every((name) =>
    compare(leftFields.get(name), rightFields.get(name), name, depth + 1),
  );
}

function converted(value: unknown, key: string): unknown {
  return isObject(value) && hasMethod(value, 'toJSON') ?
      (value.toJSON as (key: string) => unknown)(key)
    : value;
}
