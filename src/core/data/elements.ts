// Work on all the elements of an array. A sparse one can be billions long, so the cost follows what it holds.
import { isIndex } from '../path/integer.js';
import { Limit } from '../path/limits.js';
import { hasElement } from './children.js';
import { prototypeOf } from './container.js';

/** To reserve room for more than this would take time before the first hole is seen. */
const MOST_RESERVED = 100_000;

/** From this length on, it pays to find out whether the engine's own copy will do. */
const LONG = 256;

/** Like `slice`, which would look up the array's `constructor` and fill holes from a prototype. */
export function copyElements(array: unknown[]): unknown[] {
  const { length } = array;
  if (length >= LONG && canConcat(array)) return ([] as unknown[]).concat(array);
  const copied = new Array<unknown>(Math.min(length, MOST_RESERVED));
  let holes = 0;
  for (let index = 0; index < length; index++) {
    if (hasElement(array, index)) copied[index] = array[index];
    else if (++holes > Limit.ArrayHoles) return fill([], length, ownEntries(array));
  }
  copied.length = length;
  return copied;
}

/** `concat` keeps holes too, unless a prototype fills them. It visits each, so a huge array must have none. */
function canConcat(array: unknown[]): boolean {
  if (Symbol.isConcatSpreadable in array) return false;
  for (let above = prototypeOf(array); above; above = prototypeOf(above)) {
    if (hasAnyIndex(above)) return false;
  }
  return array.length <= MOST_RESERVED || !Array.prototype.includes.call(array, undefined);
}

function hasAnyIndex(object: object): boolean {
  // An object lists its indices first.
  return Array.isArray(object) ?
      object.length > 0
    : isIndex(Object.getOwnPropertyNames(object)[0] ?? '');
}

/** Closes the gaps, as `splice` does. The array must be a copy. */
export function removeElements(array: unknown[], gone: ReadonlySet<PropertyKey>): void {
  const { length } = array;
  let index = 0;
  let kept = 0;
  for (; index < length && hasElement(array, index); index++) {
    if (!gone.has(index)) array[kept++] = array[index];
  }
  if (index === length) {
    array.length = kept;
    return;
  }

  const firstHole = index;
  const goneLater = ([...gone] as number[]).filter((each) => each >= firstHole && each < length);
  goneLater.sort((left, right) => left - right);
  const rest = ownEntries(array).filter(([each]) => each > firstHole && !gone.has(each));
  let passed = 0;
  const moved = rest.map(([each, value]): Entry => {
    while ((goneLater[passed] ?? length) < each) passed++;
    return [each - (firstHole - kept) - passed, value];
  });
  array.length = kept;
  fill(array, length - (firstHole - kept) - goneLater.length, moved);
}

type Entry = [index: number, value: unknown];

function ownEntries(array: unknown[]): Entry[] {
  const indices = Object.getOwnPropertyNames(array).filter(isIndex).map(Number);
  return indices.map((index) => [index, array[index]]);
}

function fill(array: unknown[], length: number, entries: readonly Entry[]): unknown[] {
  if (length > array.length) {
    // A far element makes V8 keep a table, where a new length would reserve every slot.
    array[length - 1] = undefined;
    Reflect.deleteProperty(array, length - 1);
  }
  for (const [index, value] of entries) array[index] = value;
  return array;
}
