// What an id is, for changes and for forms.
import { Limit } from '../path/limits.js';
import { jsonPrimitiveOf } from './appearance.js';
import { isLocalPlainObject, isObject, isPlainObject } from './container.js';

/** An id as JSON has it, so that an ObjectId is the same id after it has been sent. */
export type RowId = string | number;

/** The keys that may hold an id, in the order in which they are tried. */
export type IdKeys = readonly string[];

export const USUAL_ID_KEYS: IdKeys = ['id', '_id'];

/** The index of an id that several rows have. */
export const REPEATED = -1;

/** A blank is what a row has before it is stored. Very long strings would make a lookup quadratic. */
export function toRowId(value: unknown): RowId | undefined {
  const id = jsonPrimitiveOf(value);
  if (typeof id !== 'string') return typeof id === 'number' ? id : undefined;
  return id && id.length < Limit.LongKeyLength ? id : undefined;
}

export function idOf(row: unknown, key: string): RowId | undefined {
  if (!isObject(row) || !Object.hasOwn(row, key)) return undefined;
  return isLocalPlainObject(row) || isPlainObject(row) ? toRowId(row[key]) : undefined;
}

/** Each row's id, in order, if each is a plain object with a distinct one. */
export function distinctIds(rows: readonly unknown[], key: string): Set<RowId> | undefined {
  const ids = new Set<RowId>();
  for (let index = 0; index < rows.length; index++) {
    const id = idOf(rows[index], key);
    if (id === undefined || ids.add(id).size <= index) return undefined;
  }
  return ids;
}

/** The first key under which an array has ids. */
export function idKeyOf(rows: readonly unknown[], keys: IdKeys): string | undefined {
  return keys.find((key) => distinctIds(rows, key));
}

/** To index an array costs about as much as to search it this often. */
const SEARCHES_BEFORE_INDEXING = 8;

/** Finds rows by their ids, up to the first element that is no object: a sparse array can be billions long. */
export class RowSearch {
  private searches = 0;
  private indices: Map<string, Map<RowId, number>> | undefined;

  constructor(private readonly rows: readonly unknown[]) {}

  /** The index of the row with an id, or `REPEATED`. */
  indexOf(key: string, id: RowId): number | undefined {
    if (++this.searches <= SEARCHES_BEFORE_INDEXING) return this.search(key, id);
    this.indices ??= new Map();
    if (!this.indices.has(key)) this.indices.set(key, this.index(key));
    return this.indices.get(key)?.get(id);
  }

  private search(key: string, id: RowId): number | undefined {
    const { rows } = this;
    let found: number | undefined;
    for (let index = 0, row = rows[0]; isObject(row); row = rows[++index]) {
      const value = row[key];
      const isOther = value !== id && (typeof value === 'string' || typeof value === 'number');
      if (!isOther && idOf(row, key) === id) found = found === undefined ? index : REPEATED;
    }
    return found;
  }

  private index(key: string): Map<RowId, number> {
    const { rows } = this;
    const indices = new Map<RowId, number>();
    for (let index = 0; isObject(rows[index]); index++) {
      const id = idOf(rows[index], key);
      if (id === undefined) continue;
      const { size } = indices;
      if (indices.set(id, index).size === size) indices.set(id, REPEATED);
    }
    return indices;
  }
}
