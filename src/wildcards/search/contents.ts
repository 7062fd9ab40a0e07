import { enumerableSymbols } from '../../core/data/children.js';
import { entriesOf, type CollectionKind } from '../../core/data/collections.js';
import type { Container } from '../../core/data/container.js';

/**
 * A collection as a search sees it: a container with numbered slots. The values come first, then a
 * map's keys, since a log prints those too, and last the collection's own fields.
 */
export class Contents {
  [slot: number]: unknown;
  /** The key of each entry. */
  readonly keys: unknown[] = [];
  readonly fields: PropertyKey[];
  readonly firstField: number;
  readonly size: number;

  constructor(
    readonly source: Container,
    readonly kind: CollectionKind,
  ) {
    let size = 0;
    for (const [key, value] of entriesOf(source, kind)) {
      this.keys.push(key);
      this[size++] = value;
    }
    if (kind === 'Map') for (const key of this.keys) this[size++] = key;
    this.firstField = size;
    this.fields = fieldsOf(source, kind);
    for (const field of this.fields) this[size++] = source[field];
    this.size = size;
  }

  /** Whether a wildcard can match a slot, or `**` only goes through it. */
  isListed(slot: number): boolean {
    return slot < this.keys.length || typeof this.fields[slot - this.firstField] === 'string';
  }

  /** What a pattern calls a slot, if anything. The members of a set are numbered like elements. */
  nameOf(slot: number): string | undefined {
    const key =
      slot >= this.keys.length ? this.fields[slot - this.firstField]
      : this.kind === 'Set' ? slot
      : this.keys[slot];
    return typeof key === 'string' || typeof key === 'number' ? String(key) : undefined;
  }
}

/** Those of a stand-in, and the symbols of the web's collections, are only their workings. */
function fieldsOf(source: Container, kind: CollectionKind): PropertyKey[] {
  if (kind !== 'Map' && kind !== 'Set') return Object.keys(source);
  const isReal = source instanceof Map || source instanceof Set;
  return isReal ? [...Object.keys(source), ...enumerableSymbols(source)] : [];
}
