// Stored changes hold these digests, so no step may ever change.
import { jsonPrimitiveOf } from '../core/data/appearance.js';
import { isPlainObject, type Container } from '../core/data/container.js';
import type { KeyTree } from '../core/path/key-tree.js';

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/**
 * A 32-bit hash of a row's primitives, and of those of the objects on the way to its changes, without
 * the `changed` ones. It is a sum over what JSON keeps, so that neither sending the row nor
 * reordering its keys alters it.
 */
export function digestOf(row: Container, changed?: KeyTree): number {
  const isArray = Array.isArray(row);
  let sum = 0;
  for (const key of Object.keys(row)) {
    const below = changed?.get(key);
    if (below === null || (below && isArray)) continue;
    const value = row[key];
    const content = below && isPlainObject(value) ? digestOf(value, below) : jsonPrimitiveOf(value);
    if (content !== undefined) sum = (sum + hashEntry(key, content)) | 0;
  }
  return sum >>> 0;
}

function hashEntry(key: string, value: string | number | boolean): number {
  const keyHash = hashText(FNV_OFFSET, key);
  const isInteger = typeof value === 'number' && (value | 0) === value;
  return scramble(
    isInteger ? Math.imul(keyHash, FNV_PRIME) + value : hashText(~keyHash, String(value)),
  );
}

/** FNV-1a, over UTF-16 code units. */
function hashText(start: number, text: string): number {
  let hash = start | 0;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  }
  return hash;
}

/** Spreads each bit over all, so that two differences do not cancel out in the sum. */
function scramble(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
