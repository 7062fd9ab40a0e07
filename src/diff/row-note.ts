import { isObject, type Container } from '../core/data/container.js';
import { toRowId, type RowId } from '../core/data/row-ids.js';
import { isIndex } from '../core/path/integer.js';
import type { Keys } from '../core/path/path.js';

/** Which row the index at `depth` of a change's path meant. Users store these, as format 2. */
export type RowNote = IdNote | PositionNote;

export type IdNote = { depth: number; key: string; id: RowId };

/** A change of the whole element needs no digest, since its `previous` is compared. */
export type PositionNote = { depth: number; length: number; digest?: number };

/** A checked copy of notes that may come from anywhere, or `undefined` if they are malformed. */
export function parseRowNotes(given: unknown, keys: Keys): RowNote[] | undefined {
  if (!Array.isArray(given)) return undefined;
  const notes: RowNote[] = [];
  let depth = 0;
  for (const each of given as unknown[]) {
    const note = isObject(each) ? parseRowNote(each, keys) : undefined;
    if (!note || note.depth <= depth) return undefined;
    ({ depth } = note);
    notes.push(note);
  }
  return notes;
}

function parseRowNote(note: Container, keys: Keys): RowNote | undefined {
  const depth = ownField(note, 'depth');
  if (!isCount(depth) || !isIndex(keys[depth] ?? '')) return undefined;
  const length = ownField(note, 'length');
  // Some databases store `undefined` as `null`.
  if (length == null) {
    const key = ownField(note, 'key');
    const id = toRowId(ownField(note, 'id'));
    return typeof key === 'string' && id !== undefined ? { depth, key, id } : undefined;
  }
  if (!isCount(length)) return undefined;
  if (depth === keys.length - 1) return { depth, length };
  const digest = ownField(note, 'digest');
  return isCount(digest) ? { depth, length, digest } : undefined;
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function ownField(object: Container, name: string): unknown {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}
